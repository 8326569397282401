import type { Model } from './model.ts';

/** How much a wait, and a missed window, count beside travel when two stops follow each other (Vidal et al. 2013). */
const WAIT_WEIGHT = 0.2;
const MISS_WEIGHT = 1;

/** For each job stop, the job stops nearest to it, nearest first. */
export class Neighbours {
  readonly width: number;
  readonly table: Int32Array;

  /** With `countWindows`, stops that cannot follow each other soon are far apart. */
  constructor(model: Model, most: number, countWindows: boolean) {
    const count = model.fleet.length ? model.jobStops : 0;
    const { site, opens, closes, seconds } = model.stops;
    this.width = Math.max(0, Math.min(most, count - 1));
    this.table = new Int32Array(count * this.width);
    const nearness = new Float64Array(this.width);

    for (let stop = 0; stop < count && this.width > 0; stop++) {
      const { travel } = model.fleet[0];
      const row = this.table.subarray(stop * this.width, (stop + 1) * this.width);
      nearness.fill(Infinity);
      for (let other = 0; other < count; other++) {
        const there = travel.seconds(site[stop], site[other]);
        const back = travel.secondsInto(site[other], site[stop]);
        let distance = Math.min(there, back);
        if (other === stop || distance >= nearness[this.width - 1]) continue;
        if (countWindows) {
          const ahead = misfit(opens[stop], closes[stop], seconds[stop] + there, opens[other], closes[other]);
          const behind = misfit(opens[other], closes[other], seconds[other] + back, opens[stop], closes[stop]);
          distance = Math.min(there + ahead, back + behind);
        }
        keepNearest(row, nearness, other, distance);
      }
    }
  }

  /** The same, with no more than this many for each stop. */
  narrowedTo(most: number): { width: number; table: Int32Array } {
    const width = Math.min(most, this.width);
    return { width, table: this.table.filter((_, cell) => cell % this.width < width) };
  }
}

/** For each job stop, the `width` job stops that are best just before it, and those that are best just after. */
export function nearestInTime(model: Model, width: number): [before: Int32Array, after: Int32Array] {
  const count = model.jobStops;
  const { site, opens, closes, seconds } = model.stops;
  const { travel } = model.fleet[0];
  const [before, after] = [new Int32Array(count * width), new Int32Array(count * width)];
  const [behind, ahead] = [new Float64Array(width), new Float64Array(width)];
  for (let stop = 0; stop < count; stop++) {
    const earlier = before.subarray(stop * width, (stop + 1) * width);
    const later = after.subarray(stop * width, (stop + 1) * width);
    behind.fill(Infinity);
    ahead.fill(Infinity);
    for (let other = 0; other < count; other++) {
      if (other === stop) continue;
      const back = travel.secondsInto(site[other], site[stop]);
      const there = travel.seconds(site[stop], site[other]);
      if (back < behind[width - 1]) {
        const wait = misfit(opens[other], closes[other], seconds[other] + back, opens[stop], closes[stop]);
        keepNearest(earlier, behind, other, back + wait);
      }
      if (there < ahead[width - 1]) {
        const wait = misfit(opens[stop], closes[stop], seconds[stop] + there, opens[other], closes[other]);
        keepNearest(later, ahead, other, there + wait);
      }
    }
  }
  return [before, after];
}

function misfit(opens: number, closes: number, gap: number, nextOpens: number, nextCloses: number): number {
  return WAIT_WEIGHT * Math.max(0, nextOpens - gap - closes) + MISS_WEIGHT * Math.max(0, opens + gap - nextCloses);
}

function keepNearest(row: Int32Array, nearness: Float64Array, stop: number, distance: number): void {
  let i = row.length - 1;
  if (distance >= nearness[i]) return;
  for (; i > 0 && nearness[i - 1] > distance; i--) {
    nearness[i] = nearness[i - 1];
    row[i] = row[i - 1];
  }
  nearness[i] = distance;
  row[i] = stop;
}
