/** Spreadsheets to orders, sites and vehicles. */
import { z } from 'zod';
import { date } from './values.ts';

const list = z.enum(['orders', 'fleet']);

export const importingArguments = {
  importFile: z.strictObject({ list, date }),
  saveTemplate: z.strictObject({ list }),
};

export interface ImportingResults {
  importFile: ImportReport | null;
  saveTemplate: { file: string } | null;
}

export type ImportingCommand = 'import-orders' | 'import-fleet';

export type ListName = z.infer<typeof list>;

export interface ImportReport {
  list: ListName;
  file: string;
  date: string;
  added: number;
  changed: number;
  unchanged: number;
  /** One for each row left out. */
  problems: string[];
  notices: string[];
}
