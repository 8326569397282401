/** A file as the window reads it: with remembered and corrected columns, answers, and mended cells. */
import { InputError } from '../../../solver/index.ts';
import type { BadRow, FileReading, ImportChoices, ImportColumn } from '../../api/importing.ts';
import { unitNames } from '../cells/units.ts';
import { chooseColumns, type Column } from '../columns/choose-columns.ts';
import { FIELDS, type Fields } from '../columns/fields.ts';
import { settleWeekdays } from '../columns/settle-weekdays.ts';
import { ownNames, type Known } from '../known.ts';
import type { ImportList, SavedLayout } from '../records.ts';
import { Questions } from '../rows/questions.ts';
import { readRows } from '../rows/read-rows.ts';
import type { RowError } from '../rows/report.ts';
import { withoutBlanks } from '../rows/without-blanks.ts';
import { SITE_QUESTION } from '../sites/site-book.ts';
import { readSource, type Source, type Table } from '../table/read-table.ts';
import { cleanText, columnLetters } from '../table/sheet.ts';
import { buildContent, namesInBadRows, type Content } from './content.ts';
import { guessList, headerScore, tableOf } from './find-table.ts';
import { findLayout } from './layouts.ts';

/** What stays the same while a file is open. */
export interface Setting {
  known: Known;
  layouts: SavedLayout[];
  /** The list that the user meant to import. */
  asked?: ImportList;
  /** For columns that have no names. */
  headers?: string[];
}

export type ReadChoices = Omit<ImportChoices, 'replaces' | 'overrules'>;

export interface Reading {
  shown: FileReading;
  content: Content;
  /** To be remembered. */
  layout: SavedLayout;
  /** Whether the file gives no ids, so that they were made from names. */
  madeIds: boolean;
  namesInBadRows: string[];
}

export type ReadFile = (choices: ReadChoices) => Reading;

const SHEET = 'sheet';
const MOST_BAD_ROWS = 500;
const SAMPLES = 4;
const SAMPLE_ROWS = 200;
const OWNERS: Record<ImportList, string> = {
  orders: 'order',
  rounds: 'order',
  sites: 'site',
  fleet: 'vehicle',
  drivers: 'driver',
};

/** Rejects with an `InputError` if there is no table in the bytes. */
export async function openFile(bytes: Uint8Array, setting: Setting): Promise<ReadFile> {
  const source = await readSource(bytes, headerScore(setting.layouts));
  return (choices) => read(source, setting, choices);
}

function read(source: Source, { known, layouts, asked, headers }: Setting, choices: ReadChoices): Reading {
  const choice = { sheet: choices.answers[SHEET], headerRow: choices.headerRow };
  const find = (lists?: ImportList[]): Table => tableOf(source, headerScore(layouts, lists), choice, headers);
  // A workbook may have a sheet for each list, so the one asked for has the first look.
  const list = choices.list ?? guessList(find(asked && [asked]), layouts, asked);
  const table = mended(find([list]), choices.mends);
  const fields = FIELDS[list];
  const saved = findLayout(
    table.headers,
    layouts.filter((it) => it.list === list),
  );
  const questions = new Questions({ ...saved?.answers, ...choices.answers });
  const columns = chooseColumns(
    table,
    fields,
    { ...saved?.columns, ...choices.columns },
    ownNames(known, OWNERS[list]),
  ).map((column) => (Object.hasOwn(choices.columns, column.key) ? column : settleWeekdays(column, fields, questions)));
  const sheets = source.sheets.flatMap(({ name }) => name ?? []);
  if (table.equals.length > 1) {
    const names = [...new Set([...table.equals, ...sheets])];
    questions.ask({
      id: SHEET,
      text: 'Which sheet is to be read?',
      options: names.map((value) => ({ value, label: value })),
    });
  }

  let outcome: Pick<Reading, 'content' | 'namesInBadRows'> & {
    errors: RowError[];
    notices: string[];
    refusal?: string;
  };
  try {
    const file = readRows(table, columns, fields, {}, questions);
    const content = buildContent(list, file, known, choices.date);
    outcome = {
      content,
      namesInBadRows: namesInBadRows(file),
      errors: file.errors,
      notices: file.layout.notices.list(),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    outcome = { content: {}, namesInBadRows: [], errors: [], notices: table.notices, refusal: error.message };
  }

  const { errors, notices, refusal, ...entries } = outcome;
  const shown: FileReading = {
    list,
    sheets,
    sheet: table.sheet,
    headerRow: table.headerRow,
    rowCount: table.rows.length,
    isRemembered: table.headerRow > 0 && columns.every(({ key }) => saved?.columns[key] !== undefined),
    usesDate: entries.content.usesDate ?? false,
    columns: columns.map((column) => shownColumn(column, table, fields)),
    fields: Object.entries(fields).map(([key, { label, each }]) => ({ key, label, each })),
    commodities: known.commodities,
    refusal,
    questions: questions.list(),
    badRows: badRows(errors, table),
    badRowCount: errors.length,
    notices,
  };
  return {
    ...entries,
    shown,
    layout: toLayout(list, columns, questions),
    madeIds: !columns.some(({ field }) => field === 'id'),
  };
}

function mended(table: Table, mends: ImportChoices['mends']): Table {
  const rows = new Map(table.rows.map((row) => [row.number, row]));
  for (const { row: number, index, text } of mends) {
    const old = rows.get(number)?.cells;
    if (!old) continue;
    const cells = Array.from({ length: Math.max(old.length, index + 1) }, (_, at) =>
      at === index ? cleanText(text) : (old[at] ?? ''),
    );
    while (cells.length > table.headers.length && cells.at(-1) === '') cells.pop();
    rows.set(number, { number, cells });
  }
  return { ...table, rows: [...rows.values()] };
}

function shownColumn({ index, header, ...column }: Column, table: Table, fields: Fields): ImportColumn {
  const cells = table.rows.slice(0, SAMPLE_ROWS).map((row) => String(row.cells[index] ?? '').slice(0, 60));
  const field = column.field === undefined ? undefined : fields[column.field];
  const base = column.field === 'amount' ? column.of : field?.unit && field.kind;
  return {
    ...column,
    title: header || `Column ${columnLetters(index)}`,
    samples: [...new Set(cells)].filter((cell) => cell !== '').slice(0, SAMPLES),
    units: base ? unitNames(base) : [],
  };
}

function badRows(errors: RowError[], table: Table): BadRow[] {
  const cellsOf = new Map(errors.length === 0 ? [] : table.rows.map(({ number, cells }) => [number, cells]));
  return errors
    .toSorted((a, b) => a.row - b.row)
    .slice(0, MOST_BAD_ROWS)
    .map(({ row, column, message, remedy }) => ({
      row,
      column: column.header,
      index: column.index,
      cause: message,
      cells: (cellsOf.get(row) ?? []).map(String),
      remedy,
    }));
}

function toLayout(list: ImportList, columns: Column[], questions: Questions): SavedLayout {
  const answers = Object.entries(questions.answers()).filter(([id]) => id !== SHEET && !id.startsWith(SITE_QUESTION));
  return {
    list,
    columns: Object.fromEntries(
      columns.map(({ key, field, of, unit, into, per, byType }) => [
        key,
        withoutBlanks({ field, of, unit, into, per, byType }),
      ]),
    ),
    answers: Object.fromEntries(answers),
  };
}
