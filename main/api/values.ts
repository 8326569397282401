/** Schemas that the arguments of many calls share. */
import { z } from 'zod';

export const date = z.iso.date();
export const id = z.string().min(1).max(1000);
export const nothing = z.undefined();
export const lat = z.number().min(-90).max(90);
export const lon = z.number().min(-180).max(180);
export const position = z.strictObject({ lat, lon });
