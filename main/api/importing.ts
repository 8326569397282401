/** Spreadsheets to orders, sites and vehicles. One file is open at a time, from `openImport` until it is closed. */
import { z } from 'zod';
import type { ColumnChoice, ImportList } from '../importing/records.ts';
import type { Question } from '../importing/rows/questions.ts';
import type { Remedy } from '../importing/rows/report.ts';
import { date, nothing } from './values.ts';

export type { ColumnChoice, ImportList, Question as ImportQuestion, Remedy as RowRemedy };
export type { MAX_FILE_BYTES } from '../importing/table/limits.ts';

const list = z.enum(['orders', 'rounds', 'sites', 'fleet', 'drivers']);
const text = z.string().max(1000);
const name = z.string().min(1).max(200);

const source = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['dialog', 'clipboard']) }),
  /** `headers` name the columns of rows that have no names above them. */
  z.strictObject({ kind: z.literal('text'), text: z.string(), headers: z.array(text).max(1000).optional() }),
  /** A file that is too large comes without its bytes. */
  z.strictObject({ kind: z.literal('file'), name: text, size: z.number(), bytes: z.instanceof(Uint8Array).optional() }),
]);

const column = z.strictObject({
  field: name.optional(),
  of: name.optional(),
  unit: name.optional(),
  into: name.optional(),
  per: z.number().min(0.001).max(1e9).optional(),
  byType: z.boolean().optional(),
}) satisfies z.ZodType<ColumnChoice>;

const choices = z.strictObject({
  /** Without it, what the file seems to hold. */
  list: list.optional(),
  /** The day of rows that name none. */
  date,
  headerRow: z.int().min(0).max(1000).optional(),
  /** By column key; over those that are remembered or guessed. */
  columns: z.record(text, column),
  /** By question id. */
  answers: z.record(text, text),
  mends: z.array(
    z.strictObject({ row: z.int().min(1), index: z.int().min(0).max(1000), text: z.string().max(10_000) }),
  ),
  /** The earlier file that this one replaces, or `null` to add. Without it, whichever seems meant. */
  replaces: text.nullable().optional(),
  /** The file has its way even with what was corrected by hand. */
  overrules: z.boolean().optional(),
});

export const importingArguments = {
  openImport: z.strictObject({ source, list: list.optional(), date }),
  previewImport: choices,
  finishImport: choices,
  closeImport: nothing,
  saveTemplate: z.strictObject({ list }),
};

export interface ImportingResults {
  openImport: ImportPreview | null;
  previewImport: ImportPreview;
  finishImport: ImportOutcome;
  closeImport: void;
  saveTemplate: { file: string } | null;
}

export type ImportingCommand = `import-${ImportList}` | 'import-clipboard';

export type ImportSource = z.infer<typeof source>;
export type ImportChoices = z.infer<typeof choices>;

/** How a file reads, before it is held against what is stored. */
export interface FileReading {
  list: ImportList;
  sheets: string[];
  sheet?: string;
  /** 0 if the columns have no names. */
  headerRow: number;
  rowCount: number;
  /** Whether every column was settled by an earlier import. */
  isRemembered: boolean;
  /** Whether the chosen day counts, since some rows name none. */
  usesDate: boolean;
  columns: ImportColumn[];
  fields: ImportField[];
  /** For amount columns to be counted in. */
  commodities: string[];
  /** Why nothing can be imported as things stand. */
  refusal?: string;
  questions: Question[];
  /** The first of `badRowCount`. */
  badRows: BadRow[];
  badRowCount: number;
  notices: string[];
}

export interface ImportColumn extends ColumnChoice {
  key: string;
  /** Its header, or else its letter. */
  title: string;
  samples: string[];
  /** The units that its numbers may be in, if there is a choice. */
  units: string[];
  /** The column that is used in its stead. */
  rival?: string;
}

export interface ImportField {
  key: string;
  label: string;
  each?: 'commodity' | 'name' | 'weekdays';
}

export interface BadRow {
  row: number;
  column: string;
  /** Of the cell at fault, if the file has that column. */
  index?: number;
  cause: string;
  cells: string[];
  remedy?: Remedy;
}

export interface ImportPreview extends FileReading {
  file: string;
  /** Files that this one could replace, and the one that it would. */
  earlier: string[];
  replaces: string | null;
  /** The main list comes first, by day. */
  tallies: ImportTally[];
  /** The first few hundred of each kind. */
  changes: ImportChange[];
}

/** `kept` is an entry in which a correction by hand stands against the file. It is counted as changed or same too. */
export type ChangeKind = 'new' | 'changed' | 'gone' | 'kept';

export interface ImportTally extends Record<ChangeKind | 'same', number> {
  noun: string;
  date?: string;
}

export interface ImportChange {
  kind: ChangeKind;
  noun: string;
  date?: string;
  name: string;
  detail: string;
}

export interface ImportOutcome {
  list: ImportList;
  /** The day to show. */
  date: string;
  tallies: ImportTally[];
  badRowCount: number;
  /** Sites whose address was not found for certain. */
  doubtfulSites: number;
}
