/** Puts the locked stops in an order that keeps every link, or says which locks make that impossible. */
import type { Demands, Link, LockedStop } from './demands.ts';

/** Stops that must be made back to back, and the locks that say so. */
interface Block {
  stops: LockedStop[];
  locks: (number | undefined)[];
  waitsFor: Set<Link>;
}

export function lineUp(demands: Demands): LockedStop[] {
  const blockOf = blocksOf(demands);
  const block = (stop: LockedStop): Block => blockOf.get(stop) as Block;
  const places = new Map(
    [...new Set(blockOf.values())].flatMap(({ stops }) => stops.map((stop, place) => [stop, place])),
  );
  for (const link of [...demands.stops.values()].flatMap(({ links }) => links)) {
    if (block(link.from) !== block(link.to)) block(link.to).waitsFor.add(link);
    else if ((places.get(link.from) ?? 0) > (places.get(link.to) ?? 0))
      refuseCircle(demands, [link], block(link.to).locks);
  }

  const ready = [...new Set(blockOf.values())].filter(({ waitsFor }) => waitsFor.size === 0);
  for (const { stops } of ready) {
    for (const link of stops.flatMap(({ links }) => links)) {
      const { waitsFor } = block(link.to);
      if (waitsFor.delete(link) && waitsFor.size === 0) ready.push(block(link.to));
    }
  }

  // Whatever still waits does so, in the end, for a circle.
  const trail = new Map<Block, Link>();
  let waiting = [...blockOf.values()].find(({ waitsFor }) => waitsFor.size > 0);
  while (waiting && !trail.has(waiting)) {
    const [link] = waiting.waitsFor;
    trail.set(waiting, link);
    waiting = block(link.from);
  }
  if (waiting) {
    const circle = [...trail.values()].slice([...trail.keys()].indexOf(waiting));
    refuseCircle(
      demands,
      circle,
      circle.flatMap(({ to }) => block(to).locks),
    );
  }

  const line = ready.flatMap(({ stops }) => stops);
  vetLoadsBetween(demands, line);
  return line;
}

function refuseCircle(demands: Demands, circle: Link[], locks: Block['locks']): never {
  const { from, to } = circle.find(({ lock }) => lock === undefined) ?? circle[0];
  return demands.clash(
    [...circle.map(({ lock }) => lock), ...locks],
    `${from.text} must come before ${to.text}, and would come after it`,
  );
}

function blocksOf(demands: Demands): Map<LockedStop, Block> {
  const after = new Map<LockedStop, Link>();
  const before = new Map<LockedStop, Link>();
  for (const link of [...demands.stops.values()].flatMap(({ links }) => links)) {
    if (!link.adjacent) continue;
    const [next, last] = [after.get(link.from) ?? link, before.get(link.to) ?? link];
    if (next.to !== link.to) {
      demands.clash(
        [next.lock, link.lock],
        `both ${next.to.text} and ${link.to.text} must come straight after ${link.from.text}`,
      );
    }
    if (last.from !== link.from) {
      demands.clash(
        [last.lock, link.lock],
        `both ${last.from.text} and ${link.from.text} must come straight before ${link.to.text}`,
      );
    }
    after.set(link.from, next);
    before.set(link.to, last);
  }

  const blockOf = new Map<LockedStop, Block>();
  const stops = [...demands.stops.values()];
  // Heads first. Any stop then left over is in a ring, which is cut there and found as a circle.
  for (const head of [...stops.filter((stop) => !before.has(stop)), ...stops]) {
    const block: Block = { stops: [], locks: [], waitsFor: new Set() };
    for (let stop: LockedStop | undefined = head; stop && !blockOf.has(stop); stop = after.get(stop)?.to) {
      blockOf.set(stop, block);
      block.stops.push(stop);
      block.locks.push(after.get(stop)?.lock);
    }
  }
  return blockOf;
}

/** A load empties the vehicle, so none may be forced between picking goods up and putting them down. */
function vetLoadsBetween(demands: Demands, line: LockedStop[]): void {
  for (const load of line.filter(({ named }) => named.stop === 'load' && named.trip > 1)) {
    const later = reached(load);
    for (const [stop, lock] of later) {
      if (!('order' in stop.named) || (stop.named.stop !== 'delivery' && stop.named.stop !== 'give')) continue;
      const order = demands.catalogue.order(stop.named.order);
      const source = demands.find({
        order: order.id,
        stop: order.via && stop.named.stop === 'delivery' ? 'take' : 'pickup',
      });
      const earlier = source && !later.has(source) ? reached(source) : undefined;
      if (!source || !earlier?.has(load)) continue;
      demands.clash([earlier.get(load), lock], `${load.text} would come between ${source.text} and ${stop.text}`);
    }
  }
}

/** Every stop that must come after `first`, with a lock that says so. */
function reached(first: LockedStop): Map<LockedStop, number | undefined> {
  const found = new Map<LockedStop, number | undefined>([[first, undefined]]);
  for (const [stop, cause] of found) {
    for (const { to, lock } of stop.links) if (!found.has(to)) found.set(to, lock ?? cause);
  }
  return found;
}
