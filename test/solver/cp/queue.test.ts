import { expect, it } from 'vitest';
import { Queue } from '../../../solver/cp/queue.ts';
import { Stops, WATCHED } from '../../../solver/model/stops.ts';

/** Propagators by name, each with the stops that it watches and what it does. `ran` lists their runs. */
function queueOf(named: Record<string, [watches: number[], act?: (queue: Queue) => boolean | void]>) {
  const stops = new Stops(4);
  const queue = new Queue(stops);
  const ran: string[] = [];
  for (const [name, [watches, act]] of Object.entries(named)) {
    queue.add({ code: 'lag', watches, propagate: () => ran.push(name) > 0 && act?.(queue) !== false });
  }
  return { stops, queue, ran };
}

it('marks the stops that are watched', () => {
  const { stops } = queueOf({ a: [[0, 2]] });
  expect([...stops.marks]).toEqual([WATCHED, 0, WATCHED, 0]);
});

it('runs the watchers of what has changed, each once', () => {
  const { queue, ran } = queueOf({ a: [[0, 1]], b: [[1]], c: [[2]] });
  for (const stop of [0, 1, 1, 3]) queue.wake(stop);
  expect(queue.run()).toBeNull();
  expect(queue.run()).toBeNull();
  expect(ran).toEqual(['a', 'b']);
});

it('runs one again when another wakes it, until nothing changes', () => {
  let changes = 2;
  const { queue, ran } = queueOf({
    a: [[0], (own) => own.wake(1)],
    b: [[1], (own) => void (changes-- > 0 && own.wake(0))],
  });
  queue.wake(0);
  queue.run();
  expect(ran).toEqual(['a', 'b', 'a', 'b', 'a', 'b']);
});

it('stops at a failure, names it, and is then empty', () => {
  const { queue, ran } = queueOf({ a: [[0, 1], () => false], b: [[0, 2]] });
  queue.wake(0);
  expect(queue.run()?.watches).toEqual([0, 1]);
  expect(ran).toEqual(['a']);
  queue.wake(2);
  expect(queue.run()).toBeNull();
  expect(ran).toEqual(['a', 'b']);
});

it('ends even if two wake each other for ever', () => {
  const { queue, ran } = queueOf({ a: [[0], (own) => own.wake(1)], b: [[1], (own) => own.wake(0)] });
  queue.wake(0);
  expect(queue.run()).toBeNull();
  expect(ran.length).toBeLessThan(1000);
});
