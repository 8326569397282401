/** How many docks of a site are booked, as steps over time. */
export class Timetable {
  /** The moments at which bookings begin or end, in order; how many do so at each; and the count from each on. */
  private readonly moments: number[] = [];
  private readonly ends: number[] = [];
  private readonly counts: number[] = [];
  private size = 0;

  /** Adds a booking, or with a `sign` of -1 takes it back. */
  book(from: number, to: number, sign: number): void {
    const first = this.split(from);
    const last = this.split(to);
    for (let i = first; i < last; i++) this.counts[i] += sign;
    if ((this.ends[last] += sign) === 0) this.merge(last);
    if ((this.ends[first] += sign) === 0) this.merge(first);
  }

  /** The first start from `time` on with a dock free throughout. A booking from `ownFrom` to `ownTo` is not counted. */
  later(time: number, seconds: number, docks: number, ownFrom = 0, ownTo = 0): number {
    const { moments, counts } = this;
    for (let i = Math.max(0, this.stepAt(time)); i < this.size && moments[i] < time + seconds; i++) {
      if (counts[i] - (moments[i] >= ownFrom && moments[i] < ownTo ? 1 : 0) >= docks) time = moments[i + 1];
    }
    return time;
  }

  earlier(time: number, seconds: number, docks: number): number {
    const { moments, counts } = this;
    for (let i = this.stepAt(time + seconds - 1); i >= 0 && (i === this.size - 1 || moments[i + 1] > time); i--) {
      if (counts[i] >= docks) time = moments[i] - seconds;
    }
    return time;
  }

  /** The first moment after `time` at which a booking begins or ends. */
  nextChange(time: number): number | undefined {
    const i = this.stepAt(time) + 1;
    return i < this.size ? this.moments[i] : undefined;
  }

  /** The last step that begins by `time`, or -1. */
  private stepAt(time: number): number {
    let [low, high] = [0, this.size];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.moments[middle] <= time) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  private split(time: number): number {
    const { moments, ends, counts } = this;
    const before = this.stepAt(time);
    if (before >= 0 && moments[before] === time) return before;
    if (this.size === moments.length) for (const list of [moments, ends, counts]) list.push(0);
    for (let i = this.size++; i > before + 1; i--) {
      moments[i] = moments[i - 1];
      ends[i] = ends[i - 1];
      counts[i] = counts[i - 1];
    }
    moments[before + 1] = time;
    ends[before + 1] = 0;
    counts[before + 1] = before < 0 ? 0 : counts[before];
    return before + 1;
  }

  private merge(step: number): void {
    const { moments, ends, counts } = this;
    this.size--;
    for (let i = step; i < this.size; i++) {
      moments[i] = moments[i + 1];
      ends[i] = ends[i + 1];
      counts[i] = counts[i + 1];
    }
  }
}
