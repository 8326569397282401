/** The depot's own lists and settings, and its database. */
import { z } from 'zod';
import { nothing } from './values.ts';

export const depotArguments = {
  createDepot: z.strictObject({ kind: z.enum(['sample', 'empty']) }),
  clearDepot: nothing,
};

export interface DepotResults {
  createDepot: void;
  clearDepot: void;
}

export type DepotEvents = Record<never, never>;

export type DepotCommand = 'clear-depot';
