/** What the keyboard and the clipboard do in a table. */
import { isMac } from '../keys-text.ts';
import { clipboardText, fillCells, hasHeadings, layCells, readCells, type RowTyping } from './clipboard.ts';
import type { Column } from './columns.ts';
import type { Cursor } from './cursor.ts';

export interface Table<Row> {
  rows: Row[];
  /** Those on show, and all that there are. */
  columns: Column<Row>[];
  allColumns: Column<Row>[];
  cursor: Cursor<Row>;
  rowsInSight: number;
  edit(typed?: string): void;
  /** If it holds mistakes, `instead` may take over. */
  store(typing: RowTyping<Row>[], instead?: () => boolean): void;
  /** Without rows, a new one. */
  open(rows: Row[]): void;
  remove(rows: Row[]): void;
  sort(key: string, isDescending: boolean): void;
  /** Takes rows that bring their own headings, or else are under these. Returns whether it could. */
  importText(text: string, headings?: string[]): boolean;
  refuse(message: string): void;
}

/** Returns whether the key was the table's. */
export function pressKey<Row>(table: Table<Row>, event: KeyboardEvent): boolean {
  const { cursor, rows, columns, rowsInSight } = table;
  const { row, column, targets } = cursor;
  const move = (toRow: number, toColumn = column): void =>
    cursor.moveTo(toRow, toColumn, event.shiftKey && toRow !== row);
  const fill = (text: string): void => table.store(fillCells(text, targets, columns[column]));
  // AltGr, or Option on macOS, types a character.
  const isAltGraph = event.altKey && (event.ctrlKey || (isMac() && event.key.length === 1));
  const prefix = isAltGraph ? '' : event.ctrlKey || event.metaKey ? 'Ctrl+' : event.altKey ? 'Alt+' : '';
  const isFlag = columns[column]?.field?.kind.control === 'flag';

  const actions: Record<string, (() => void) | false> = {
    ArrowUp: () => move(row - 1),
    ArrowDown: () => move(row + 1),
    ArrowLeft: () => move(row, column - 1),
    ArrowRight: () => move(row, column + 1),
    PageUp: () => move(row - rowsInSight),
    PageDown: () => move(row + rowsInSight),
    Home: () => move(row, 0),
    End: () => move(row, columns.length),
    'Ctrl+Home': () => move(0),
    'Ctrl+ArrowUp': () => move(0),
    'Ctrl+End': () => move(rows.length - 1),
    'Ctrl+ArrowDown': () => move(rows.length - 1),
    'Alt+ArrowUp': () => table.sort(columns[column].key, false),
    'Alt+ArrowDown': () => table.sort(columns[column].key, true),
    ' ': () => (isFlag && !event.shiftKey ? table.edit() : cursor.toggle(row)),
    'Ctrl+a': () => cursor.tickAll(true),
    Escape: cursor.ticked.length > 0 && (() => cursor.tickAll(false)),
    Enter: () => table.open(targets),
    Insert: !event.shiftKey && (() => table.open([])),
    F2: () => table.edit(),
    Backspace: () => fill(''),
    'Ctrl+d': targets.length > 1 && (() => fill(columns[column].text(targets[0]))),
    Delete: targets.length > 0 && (() => table.remove(targets)),
  };
  const key = prefix && event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const action = actions[prefix + key] ?? (!prefix && event.key.length === 1 && (() => table.edit(event.key)));
  if (action) action();
  return action !== false;
}

/** The ticked rows, with the headings if they are all ticked; or else the cell. */
export function copyCells<Row>({ cursor, rows, columns }: Table<Row>): string {
  const { ticked, targets } = cursor;
  const copied = ticked.length > 0 ? columns : [columns[cursor.column]];
  const headings = ticked.length > 1 && ticked.length === rows.length ? [columns.map(({ label }) => label)] : [];
  return clipboardText([...headings, ...targets.map((row) => copied.map((column) => column.text(row)))]);
}

/** One value fills the ticked rows. More go down and across from the cursor, and past the end make new rows. */
export function pasteCells<Row>(table: Table<Row>, text: string): void {
  const { cursor, rows } = table;
  const cells = readCells(text);
  const columns = table.columns.slice(cursor.row < rows.length ? cursor.column : 0);
  // New rows that do not fit the table as it stands can still have their columns matched and be mended.
  const importInstead = (): boolean =>
    cursor.row >= rows.length &&
    cells[0].length > 1 &&
    table.importText(
      text,
      columns.map(({ label }) => label),
    );
  if (hasHeadings(cells, columns, table.allColumns)) {
    if (!table.importText(text)) table.refuse('Paste these rows without their headings.');
  } else if (cells.some((line) => line.slice(columns.length).some(Boolean))) {
    if (!importInstead())
      table.refuse('The pasted rows are wider than the table from here on. Copy fewer columns, or their headings too.');
  } else if (cells.length === 1 && cells[0].length === 1 && cursor.ticked.length > 0) {
    table.store(fillCells(cells[0][0], cursor.ticked, columns[0]));
  } else table.store(layCells(cells, rows.slice(cursor.row), columns), importInstead);
}
