/** Addresses and the base map. */
import { z } from 'zod';

const text = z.string().max(2000);
const lat = z.number().min(-90).max(90);
const lon = z.number().min(-180).max(180);

/** How closely a position is known: the house itself, somewhere on its street, or only its town. */
const grade = z.enum(['house', 'street', 'town']);
const candidate = z.strictObject({ label: text, lat, lon, grade });

/** What a site remembers of how it came by its position. The solver never sees it. */
export const located = z.strictObject({
  /** The address that this was made for. A site whose address is now another is looked up again. */
  address: z.string(),
  /** `hand`: a dispatcher chose the position, and no look-up moves it. */
  by: z.enum(['map', 'hand']),
  /** Absent if the address was not found, or the pin was dragged. */
  grade: grade.optional(),
  /** The address as the map has it. */
  label: text.optional(),
  /** Why someone should check it, as a sentence. A site with a doubt is on the review list. */
  doubt: text.optional(),
  candidates: z.array(candidate).max(20).optional(),
});

export const placesArguments = {};

export type PlacesResults = Record<never, never>;

export type Grade = z.infer<typeof grade>;
export type Candidate = z.infer<typeof candidate>;
export type Located = z.infer<typeof located>;
