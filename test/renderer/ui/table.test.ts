import { expect, test, vi } from 'vitest';
import { field } from '../../../renderer/ui/forms/field.ts';
import * as kinds from '../../../renderer/ui/forms/kinds.ts';
import { arranger } from '../../../renderer/ui/table/arrange.ts';
import { clipboardText, hasHeadings, readCells } from '../../../renderer/ui/table/clipboard.ts';
import { columnsOf } from '../../../renderer/ui/table/columns.ts';
import { copyCells, pasteCells, pressKey } from '../../../renderer/ui/table/commands.ts';
import { createCursor } from '../../../renderer/ui/table/cursor.ts';

const fields = [field('name', 'Name', kinds.text), field('kg', 'Kg', kinds.number()), field('at', 'At', kinds.time)];
const columns = columnsOf(fields, ['name', 'kg', 'at']);
const rows = [
  { id: 'a', name: 'Shop 10', kg: 2.5, at: '10:00' },
  { id: 'b', name: 'Café Süd', kg: 2.25 },
  { id: 'c', name: 'Shop 9', at: '9:00' },
];
const shown = (arrangement) =>
  arranger(
    rows,
    columns,
  )({ search: '', filters: {}, ...arrangement })
    .map(({ id }) => id)
    .join('');

function table() {
  const cursor = createCursor(
    () => rows,
    () => 3,
    () => true,
  );
  const [store, refuse, importText] = [vi.fn(), vi.fn(), vi.fn(() => true)];
  const stored = () => store.mock.lastCall[0].map(({ row, texts }) => [row?.id, Object.fromEntries(texts)]);
  return { rows, columns, allColumns: columns, cursor, store, refuse, importText, stored };
}

test('sorting goes by value, with empty cells last either way', () => {
  const sorted = (key, isDescending = false) => shown({ sort: { key, isDescending } });
  expect([sorted('name'), sorted('kg'), sorted('kg', true), sorted('at'), sorted('at', true)]).toEqual([
    'bca',
    'bac',
    'abc',
    'cab',
    'acb',
  ]);
});

test('a search needs every word, in any column, whatever the accents', () => {
  expect(['sud CAFE', 'shop 2.5', 'shop süd'].map((search) => shown({ search }))).toEqual(['b', 'a', '']);
});

test('a column’s filter can compare, exclude, and find empty cells', () => {
  const filters = [{ kg: '>2,3' }, { at: '<=9' }, { name: '!shop' }, { kg: '=' }, { at: '!' }, { name: '=shop 1' }];
  expect(filters.map((each) => shown({ filters: each }))).toEqual(['a', 'c', 'b', 'c', 'ac', '']);
});

test('copied text is never a formula, and comes back as it was', () => {
  const cells = [
    ['=1+1', '+423 555', '-2.5'],
    ['two\nlines', '12" pipe', ''],
  ];
  expect(clipboardText([cells[0]])).toBe(`"'=1+1"\t"'+423 555"\t-2.5`);
  expect(readCells(`${clipboardText(cells)}\r\n`)).toEqual(cells);
  expect(readCells('"big\t3\r\nsmall\t4')).toEqual([
    ['"big', '3'],
    ['small', '4'],
  ]);
});

test('pasted cells go down and across from the cursor, and on into new rows', () => {
  const it = table();
  it.cursor.moveTo(1, 1);
  pasteCells(it, '2.25\t8\n\t\n7\t\n');
  expect(it.stored()).toEqual([
    ['b', { at: '8' }],
    ['c', { at: '' }],
    [undefined, { kg: '7' }],
  ]);
});

test('one pasted value fills the rows that Shift and the arrows have ticked', () => {
  const it = table();
  for (const event of [{ key: 'ArrowDown' }, { key: 'ArrowRight' }, { key: 'ArrowDown', shiftKey: true }])
    pressKey(it, event);
  pasteCells(it, '4\n');
  expect(it.stored()).toEqual([
    ['b', { kg: '4' }],
    ['c', { kg: '4' }],
  ]);
  expect(copyCells(it)).toBe('Café Süd\t2.25\t\nShop 9\t\t09:00');
});

test('rows with headings go to the importer, and rows that are too wide are refused', () => {
  const it = table();
  pasteCells(it, 'Kunde\tGewicht\nShop\t3');
  pasteCells(it, 'Shop\t3\t8:00\tmore');
  expect([it.importText, it.refuse, it.store].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 0]);
});

test('words over figures are headings, unless their columns know those words', () => {
  const over = (kind) => {
    const both = columnsOf([field('a', 'A', kind), field('b', 'B', kind)], ['a', 'b']);
    return hasHeadings(readCells('closed\tclosed\n8-12\t9-12'), both, both);
  };
  expect([over(kinds.text), over(kinds.orNull(kinds.window, 'Closed'))]).toEqual([true, false]);
});
