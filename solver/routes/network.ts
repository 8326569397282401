/**
 * The start times of a few routes as a temporal network, always at its earliest solution. Nodes are stops and
 * pauses. A change returns false if no solution is left, and must then be undone.
 */
import { Trail } from '../cp/trail.ts';
import type { ReasonCode } from '../format/plan.ts';
import { pastUntil } from '../format/previous.ts';
import { HORIZON } from '../model/spans.ts';
import { HOLED, NONE, TIMED } from '../model/stops.ts';
import type { Rulebook } from '../rules/rule.ts';
import { type Routes, UNTIMED } from './routes.ts';

const MOST_PAUSES = 4096;
const EDGES = 0;
const PAUSES = 1;

export class Network {
  readonly routes: Routes;
  /** The routes being scheduled. Every other route's times are constants. */
  readonly cluster: number[] = [];
  /** Their stops that are marked `TIMED`. */
  readonly timed: number[] = [];
  readonly time: Int32Array;
  readonly upper: Int32Array;
  /** Starting after this costs something. */
  readonly due: Int32Array;
  /** From a stop's start to the next one's. */
  readonly gap: Int32Array;
  readonly holed: Uint8Array;
  readonly edgeFrom: number[] = [];
  readonly edgeTo: number[] = [];
  readonly edgeSeconds: number[] = [];
  /** The node of the first pause. For each pause, the stop before it and its length. */
  readonly firstPause: number;
  readonly pauseStop: number[] = [];
  readonly pauseSeconds: number[] = [];
  /** How many of the first pauses have been taken already. */
  keptPauses = 0;
  /** The rule whose hole last pushed a start. */
  pushedBy: ReasonCode = 'window';

  private readonly rules: Rulebook;
  private readonly until: number;
  private readonly trail = new Trail();
  private readonly counts = new Int32Array(2);
  private readonly firstEdge: Int32Array;
  private readonly nextEdge: number[] = [];
  private readonly stack: number[] = [];
  private jumped = false;

  constructor(routes: Routes, rules: Rulebook) {
    const nodes = routes.stops.count + MOST_PAUSES;
    this.routes = routes;
    this.rules = rules;
    this.until = pastUntil(routes.model.problem);
    this.firstPause = routes.stops.count;
    this.time = new Int32Array(nodes);
    this.upper = new Int32Array(nodes);
    this.due = new Int32Array(nodes).fill(HORIZON);
    this.gap = new Int32Array(nodes);
    this.holed = new Uint8Array(nodes);
    this.firstEdge = new Int32Array(nodes);
  }

  get edges(): number {
    return this.counts[EDGES];
  }

  get pauses(): number {
    return this.counts[PAUSES];
  }

  mark(): number {
    return this.trail.mark();
  }

  undo(mark: number): void {
    this.trail.undo(mark);
  }

  /** Begins afresh with the routes of `cluster`. */
  open(): boolean {
    const { routes, timed } = this;
    const { next, secondsBefore, model, stops } = routes;
    this.trail.undo(0);
    timed.length = this.keptPauses = 0;
    this.pushedBy = 'window';
    for (const route of this.cluster) {
      const { start, end } = model.fleet[route];
      for (let stop = start; stop !== end; stop = next[stop]) {
        this.addStop(stop);
        this.gap[stop] = secondsBefore[next[stop]] - secondsBefore[stop];
      }
      this.addStop(end);
      const preload = routes.timed(next[start]);
      if (preload === next[start]) continue;
      this.holed[next[start]] = 0;
      if (timed.includes(next[start])) timed.splice(timed.indexOf(next[start]), 1);
      this.addStop(preload);
      if (!this.link(preload, start, stops.seconds[preload])) return false;
    }
    for (const stop of timed)
      if (this.holed[stop] && !this.raise(stop, this.later(stop, this.time[stop]))) return false;
    return true;
  }

  has(stop: number): boolean {
    return this.cluster.includes(this.routes.routeOf[stop]);
  }

  /** The node starts no earlier than this. */
  raise(node: number, least: number): boolean {
    const { time, upper, gap, holed, firstEdge, nextEdge, edgeTo, edgeSeconds, stack, trail } = this;
    const { next } = this.routes;
    let waiting = 0;
    for (;;) {
      while (least > time[node]) {
        if (holed[node]) least = this.later(node, least);
        if (least > upper[node]) return false;
        trail.set(time, node, least);
        for (let edge = firstEdge[node]; edge !== NONE; edge = nextEdge[edge]) {
          stack[waiting++] = edgeTo[edge];
          stack[waiting++] = least + edgeSeconds[edge];
        }
        if (node >= this.firstPause || next[node] === NONE) break;
        least += gap[node];
        node = next[node];
      }
      if (waiting === 0) return true;
      least = stack[--waiting];
      node = stack[--waiting];
    }
  }

  /** The node starts no later than this. */
  limit(node: number, most: number): boolean {
    if (most < this.upper[node]) this.trail.set(this.upper, node, most);
    return this.time[node] <= most;
  }

  /** Stop `to` starts at least `seconds` after stop `from` starts. Either may be elsewhere, or not planned. */
  link(from: number, to: number, seconds: number): boolean {
    const { routeOf, time, stops } = this.routes;
    if (routeOf[from] === NONE || routeOf[to] === NONE || (stops.frozen[from] && stops.frozen[to])) return true;
    if (!this.has(from)) return time[from] === UNTIMED || this.raise(to, time[from] + seconds);
    if (!this.has(to)) return time[to] === UNTIMED || this.limit(from, time[to] - seconds);
    return this.addEdge(from, to, seconds);
  }

  /** As `link`, for two nodes of the network. */
  addEdge(from: number, to: number, seconds: number): boolean {
    const { time } = this;
    // If pushing `to` pushes `from` back with no hole on the way, the two wait for each other in a circle.
    while (time[to] < time[from] + seconds) {
      this.jumped = false;
      if (!this.raise(to, time[from] + seconds)) return false;
      if (!this.jumped && time[to] < time[from] + seconds) return false;
    }
    const edge = this.edges;
    this.edgeFrom[edge] = from;
    this.edgeTo[edge] = to;
    this.edgeSeconds[edge] = seconds;
    this.nextEdge[edge] = this.firstEdge[from];
    this.trail.set(this.firstEdge, from, edge);
    this.trail.set(this.counts, EDGES, edge + 1);
    return true;
  }

  /** Adds a pause in the gap after `stop`, starting between `from` and `to`, before those there that start from `before` on. */
  addPause(stop: number, seconds: number, from: number, to: number, before = Infinity): boolean {
    const { next, stops } = this.routes;
    if (stops.frozen[next[stop]] || Math.max(from, this.until) > to || this.pauses === MOST_PAUSES) return false;
    const node = this.newPause(stop, seconds, Math.max(from, this.until), to);
    const others = this.pausesAfter(stop).filter((other) => other !== node);
    const ahead = others.filter((other) => this.time[other] < before);
    for (const other of others) {
      const ordered = ahead.includes(other)
        ? this.addEdge(other, node, this.lengthOf(other))
        : this.addEdge(node, other, seconds);
      if (!ordered) return false;
    }
    return this.addEdge(stop, node, stops.seconds[stop]) && this.makeRoom(stop, node);
  }

  /** Adds a pause that has been taken. */
  keepPause(stop: number, seconds: number, start: number): boolean {
    const node = this.newPause(stop, seconds, start, start);
    this.keptPauses++;
    return this.routes.stops.frozen[this.routes.next[stop]] === 1 || this.makeRoom(stop, node);
  }

  lengthOf(node: number): number {
    return node < this.firstPause ? this.routes.stops.seconds[node] : this.pauseSeconds[node - this.firstPause];
  }

  /** The pauses in the gap after a stop, in order. */
  pausesAfter(stop: number): number[] {
    const nodes: number[] = [];
    for (let i = 0; i < this.pauses; i++) if (this.pauseStop[i] === stop) nodes.push(this.firstPause + i);
    return nodes.length > 1 ? nodes.sort((a, b) => this.time[a] - this.time[b]) : nodes;
  }

  /** The route's length with its pauses and without waiting. */
  busySeconds(route: number): number {
    const { model, routeOf, secondsBefore } = this.routes;
    let seconds = secondsBefore[model.fleet[route].end];
    for (let i = 0; i < this.pauses; i++) if (routeOf[this.pauseStop[i]] === route) seconds += this.pauseSeconds[i];
    return seconds;
  }

  /** The last start up to `time` that is in no hole. */
  earlier(stop: number, time: number): number {
    const { stops, routeOf } = this.routes;
    for (let before = -1; time !== before && time > this.time[stop];) {
      before = time;
      time = stops.earlierStart(stop, time);
      for (const rule of this.rules.earlier) time = rule.earlier(stop, routeOf[stop], time);
    }
    return Math.max(time, this.time[stop]);
  }

  private later(stop: number, time: number): number {
    const { stops, routeOf } = this.routes;
    const given = time;
    for (let before = -1; time !== before && time <= this.upper[stop];) {
      before = time;
      time = stops.laterStart(stop, time);
      for (const rule of this.rules.later) {
        const allowed = rule.later(stop, routeOf[stop], time);
        if (allowed > time) this.pushedBy = rule.code;
        time = allowed;
      }
    }
    if (time > given) this.jumped = true;
    return time;
  }

  private addStop(stop: number): void {
    const { earliest, latest, stops } = this.routes;
    this.time[stop] = earliest[stop];
    this.upper[stop] = stops.frozen[stop] ? earliest[stop] : latest[stop];
    this.firstEdge[stop] = NONE;
    this.holed[stop] = stops.frozen[stop] ? 0 : stops.marks[stop] & HOLED;
    if (stops.marks[stop] & TIMED) this.timed.push(stop);
  }

  private newPause(stop: number, seconds: number, from: number, to: number): number {
    const node = this.firstPause + this.pauses;
    this.pauseStop[this.pauses] = stop;
    this.pauseSeconds[this.pauses] = seconds;
    this.time[node] = from;
    this.upper[node] = to;
    this.firstEdge[node] = NONE;
    this.trail.set(this.counts, PAUSES, this.pauses + 1);
    return node;
  }

  /** A gap is at least its travel, set-up and pauses. */
  private makeRoom(stop: number, pause: number): boolean {
    const next = this.routes.next[stop];
    let seconds = this.gap[stop];
    for (let i = 0; i < this.pauses; i++) if (this.pauseStop[i] === stop) seconds += this.pauseSeconds[i];
    return this.addEdge(stop, next, seconds) && this.addEdge(pause, next, this.lengthOf(pause));
  }
}
