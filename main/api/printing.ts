/** Paper and exports. */
import { z } from 'zod';
import { SHEET_KINDS, type SheetKind } from '../printing/paperwork.ts';
import { date, id } from './values.ts';

const request = z.strictObject({
  date,
  kinds: z.array(z.enum(SHEET_KINDS)).min(1).max(SHEET_KINDS.length),
  vehicles: z.array(id).min(1).max(10_000).optional(),
  paper: z.enum(['A4', 'Letter']),
  map: z.boolean(),
  codes: z.boolean(),
});

export const printingArguments = {
  getSheets: z.strictObject({ date }),
  previewPaper: request,
  print: request.extend({ to: z.enum(['printer', 'pdf']) }),
  exportDay: z.strictObject({
    date,
    what: z.enum(['stops', 'arrivals', 'routes']),
    /** Of stops and arrivals. Routes are GPX. */
    format: z.enum(['xlsx', 'csv', 'csv-semicolons']),
    vehicles: z.array(id).min(1).max(10_000).optional(),
  }),
};

export interface PrintingResults {
  getSheets: SheetStatus[];
  previewPaper: { pdf: Uint8Array; counts: Record<SheetKind, number>; outdated: SheetKind[] };
  print: { file?: string } | null;
  exportDay: { file: string } | null;
}

export interface PrintingEvents {
  printed: null;
}

export type PrintingCommand = 'print' | 'reprint' | 'export';

export type { SheetKind };
export type PaperRequest = z.infer<typeof request>;

/** A vehicle whose run sheet has been printed. */
export interface SheetStatus {
  vehicle: string;
  revision: number;
  /** How the route differs from the sheet. None if that still holds. */
  changes: string[];
  /** Whether the vehicle has left with it. */
  isOnRoad: boolean;
}
