/** Paper and exports. */
import { z } from 'zod';
import { date, id } from './values.ts';

export const printingArguments = {
  printRunSheets: z.strictObject({
    date,
    vehicles: z.array(id).min(1).max(10_000).optional(),
    paper: z.enum(['A4', 'Letter']),
    to: z.enum(['printer', 'pdf']),
  }),
};

export interface PrintingResults {
  printRunSheets: { file?: string } | null;
}

export type PrintingCommand = 'print';
