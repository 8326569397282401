/** Schemas that the arguments of many calls share. */
import { z } from 'zod';

export const date = z.iso.date();
export const id = z.string().min(1).max(1000);
export const nothing = z.undefined();
