import { expect, it } from 'vitest';
import { Trail, TrailedRows } from '../../../solver/cp/trail.ts';

it('takes back writes to each mark, a cell that was written twice too', () => {
  const trail = new Trail();
  const [a, b] = [Int32Array.of(1, 2), Int32Array.of(3)];
  trail.set(a, 0, 10);
  const mark = trail.mark();
  trail.set(a, 0, 20);
  trail.set(b, 0, 30);
  trail.set(a, 0, 40);
  expect([...a, ...b]).toEqual([40, 2, 30]);
  trail.undo(mark);
  expect([...a, ...b]).toEqual([10, 2, 3]);
  trail.set(a, 1, 50);
  trail.undo(0);
  expect([...a, ...b, trail.mark()]).toEqual([1, 2, 3, 0]);
});

it('takes back the rows added since a mark, and reuses their room', () => {
  const trail = new Trail();
  const rows = new TrailedRows(trail);
  rows.add(1, 2);
  const mark = trail.mark();
  rows.add(3, 4);
  rows.add(5, 6);
  trail.undo(mark);
  rows.add(7, 8);
  expect(rows.cells.slice(0, rows.length)).toEqual([1, 2, 7, 8]);
});
