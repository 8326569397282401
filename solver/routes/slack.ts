import { NONE } from '../model/stops.ts';
import type { Network } from './network.ts';

/** No route ends later and no stop is any later past its due time. */
export const FREE = 0;
/** No route ends later and no stop becomes late, but one that is late may be later. */
export const LATER_STILL = 1;
/** Only what is barred limits the times. */
export const UTMOST = 2;

/** How late each node of a network can start. */
export class Slack {
  readonly latest: Int32Array;
  private readonly network: Network;

  constructor(network: Network) {
    this.network = network;
    this.latest = new Int32Array(network.time.length);
  }

  measure(allowance: number): void {
    const { network, latest } = this;
    const { routes, time, upper, due, gap, holed, edgeFrom, edgeTo, edgeSeconds } = network;
    for (let i = 0; i < network.pauses; i++) latest[network.firstPause + i] = upper[network.firstPause + i];
    for (const route of network.cluster) {
      const { start, end } = routes.model.fleet[route];
      let most = (latest[end] = allowance === UTMOST ? upper[end] : time[end]);
      for (let stop = end; stop !== start;) {
        stop = routes.previous[stop];
        most = Math.min(most - gap[stop], upper[stop]);
        if (most > due[stop] && allowance !== UTMOST && (allowance === FREE || time[stop] < due[stop])) {
          most = Math.max(due[stop], time[stop]);
        }
        latest[stop] = most = holed[stop] ? network.earlier(stop, most) : most;
      }
      const preload = routes.timed(routes.next[start]);
      if (preload !== routes.next[start]) latest[preload] = network.earlier(preload, upper[preload]);
    }
    for (let moved = true; moved;) {
      moved = false;
      for (let edge = network.edges - 1; edge >= 0; edge--) {
        if (this.lower(edgeFrom[edge], latest[edgeTo[edge]] - edgeSeconds[edge])) moved = true;
      }
    }
  }

  private lower(node: number, most: number): boolean {
    const { network, latest } = this;
    if (most >= latest[node]) return false;
    while (most < latest[node]) {
      latest[node] = network.holed[node] ? network.earlier(node, most) : most;
      const before = node < network.firstPause ? network.routes.previous[node] : NONE;
      if (before === NONE) break;
      most = latest[node] - network.gap[before];
      node = before;
    }
    return true;
  }
}
