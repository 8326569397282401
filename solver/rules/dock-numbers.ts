/** Says which dock each booking at a site takes. Search needs only the count, unless a lock names a dock. */

export interface Booking {
  readonly route: number;
  readonly from: number;
  readonly to: number;
  /** From 1. 0 until it is numbered, unless a lock has said. */
  dock: number;
  /** The dock that it had, which it keeps if it can. */
  readonly liked?: number;
}

/** Stops that one vehicle makes back to back, at one dock. */
interface Block {
  readonly from: number;
  to: number;
  dock: number;
  readonly bookings: Booking[];
}

const MOST_RETREATS = 200;

/** Numbers every booking. Returns false if two had to share a dock. */
export function numberDocks(bookings: Booking[], docks: number): boolean {
  const blocks = joinBackToBack(bookings);
  let heedsLikes = bookings.some(({ liked }) => liked !== undefined);
  const named = blocks.filter((block) => block.dock > 0);
  const open = blocks.filter((block) => block.dock === 0);
  const freeFrom = new Array<number>(docks + 1).fill(0);
  let retreats = 0;

  /** The docks that the block could take, those that are wanted again soonest first, and one of each such kind. */
  function choices({ from, to, bookings: [{ liked }] }: Block): number[] {
    const byNextUse = new Map<number, number>();
    for (let dock = docks; dock >= 1; dock--) {
      const nextUse = named.find((other) => other.dock === dock && other.to > from)?.from ?? Infinity;
      if (freeFrom[dock] > from || nextUse < to) continue;
      byNextUse.set(
        heedsLikes && dock === liked ? -Infinity : nextUse === Infinity ? nextUse : nextUse + dock / 1024,
        dock,
      );
    }
    return [...byNextUse].sort((a, b) => a[0] - b[0]).map(([, dock]) => dock);
  }

  function place(index: number): boolean {
    const block = open.at(index);
    if (!block) return true;
    for (const dock of choices(block)) {
      const before = freeFrom[dock];
      [block.dock, freeFrom[dock]] = [dock, block.to];
      if (place(index + 1)) return true;
      freeFrom[dock] = before;
      if (retreats++ > MOST_RETREATS) break;
    }
    return false;
  }

  let fits = place(0);
  if (!fits && heedsLikes) {
    [heedsLikes, retreats] = [false, 0];
    fits = place(0);
  }
  for (const block of fits ? [] : open) {
    block.dock = choices(block).at(0) ?? freeFrom.indexOf(Math.min(...freeFrom.slice(1)), 1);
    freeFrom[block.dock] = Math.max(freeFrom[block.dock], block.to);
  }
  for (const { dock, bookings: own } of blocks) for (const booking of own) booking.dock ||= dock;
  return fits && !blocks.some((block) => block.bookings.some(({ dock }) => dock !== block.dock));
}

function joinBackToBack(bookings: Booking[]): Block[] {
  const blocks: Block[] = [];
  const latest = new Map<number, Block>();
  for (const booking of bookings.toSorted((a, b) => a.from - b.from || a.route - b.route)) {
    const block = latest.get(booking.route);
    if (block?.to === booking.from) {
      block.to = booking.to;
      block.dock ||= booking.dock;
      block.bookings.push(booking);
    } else {
      blocks.push({ from: booking.from, to: booking.to, dock: booking.dock, bookings: [booking] });
      latest.set(booking.route, blocks[blocks.length - 1]);
    }
  }
  return blocks;
}
