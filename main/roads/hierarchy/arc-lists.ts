/** A list of arcs for each state, which contraction adds to and takes from. All share one pool of typed arrays. */
export class ArcLists {
  readonly starts: Int32Array;
  readonly counts: Int32Array;
  others = new Int32Array();
  weights = new Float64Array();
  ticks = new Int32Array();
  middles = new Int32Array();
  /** Of all lists together. */
  total = 0;
  private readonly rooms: Int32Array;
  private used = 0;

  /** `rooms` is how many arcs each state is expected to have. */
  constructor(rooms: Int32Array) {
    this.rooms = rooms;
    this.starts = new Int32Array(rooms.length);
    this.counts = new Int32Array(rooms.length);
    this.repack(0);
  }

  /** Of two arcs between the same states, the lighter is kept. */
  offer(state: number, other: number, weight: number, ticks: number, middle: number): void {
    let arc = this.find(state, other);
    if (arc >= 0 && this.weights[arc] <= weight) return;
    if (arc < 0) {
      if (this.counts[state] === this.rooms[state]) this.enlarge(state);
      arc = this.starts[state] + this.counts[state]++;
      this.total++;
    }
    this.others[arc] = other;
    this.weights[arc] = weight;
    this.ticks[arc] = ticks;
    this.middles[arc] = middle;
  }

  remove(state: number, other: number): void {
    this.move(this.starts[state] + this.counts[state] - 1, this.find(state, other));
    this.counts[state]--;
    this.total--;
  }

  clear(state: number): void {
    this.total -= this.counts[state];
    this.counts[state] = this.rooms[state] = 0;
  }

  /** Gives back the room of cleared lists, and puts the rest in order again, which makes searches faster. */
  repack(spare: number): void {
    const { starts, counts, rooms, others, weights, ticks, middles } = this;
    const size = Math.ceil(1.3 * rooms.reduce((sum, room) => sum + room, spare));
    this.others = new Int32Array(size);
    this.weights = new Float64Array(size);
    this.ticks = new Int32Array(size);
    this.middles = new Int32Array(size);
    this.used = 0;
    for (let state = 0; state < starts.length; state++) {
      for (let from = starts[state], to = this.used; to < this.used + counts[state]; from++, to++) {
        this.others[to] = others[from];
        this.weights[to] = weights[from];
        this.ticks[to] = ticks[from];
        this.middles[to] = middles[from];
      }
      starts[state] = this.used;
      this.used += rooms[state];
    }
  }

  private find(state: number, other: number): number {
    const end = this.starts[state] + this.counts[state];
    for (let arc = this.starts[state]; arc < end; arc++) if (this.others[arc] === other) return arc;
    return -1;
  }

  private enlarge(state: number): void {
    const room = Math.ceil(1.5 * this.rooms[state]) + 2;
    if (this.used + room > this.others.length) this.repack(room);
    for (let index = 0; index < this.counts[state]; index++) this.move(this.starts[state] + index, this.used + index);
    this.starts[state] = this.used;
    this.rooms[state] = room;
    this.used += room;
  }

  private move(from: number, to: number): void {
    this.others[to] = this.others[from];
    this.weights[to] = this.weights[from];
    this.ticks[to] = this.ticks[from];
    this.middles[to] = this.middles[from];
  }
}
