/** Addresses and the base map. */
import { z } from 'zod';
import type { Tiling } from '../roads/tiles/tile.ts';
import { date, lat, lon, nothing } from './values.ts';

export type { LabelKind, Layer, RoadLayer, Tile, Tiling } from '../roads/tiles/tile.ts';

const text = z.string().max(2000);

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

const tileIndex = z
  .int()
  .min(0)
  .max(2 ** 16);

export const placesArguments = {
  /** For text that is still being typed. */
  suggestAddresses: z.strictObject({ text }),
  findAddress: z.strictObject({ address: text }),
  getAddressesToCheck: z.strictObject({ date }),
  settleAddress: z.strictObject({ date, site: z.string(), lat, lon, located }),
  getTiling: nothing,
  getTile: z.strictObject({ map: z.string(), level: z.int().min(0).max(16), x: tileIndex, y: tileIndex }),
};

export interface PlacesResults {
  suggestAddresses: Candidate[];
  /** `null` if there is no map. */
  findAddress: Finding | null;
  getAddressesToCheck: AddressToCheck[];
  settleAddress: void;
  getTiling: Tiling;
  /** A `Tile` as JSON; `null` if that map is no longer in use. */
  getTile: string | null;
}

export interface Finding {
  /** Absent if the address was not found. */
  best?: Candidate;
  /** Absent only if `best` is a house, and the only one that the address can mean. */
  doubt?: string;
  candidates: Candidate[];
}

/** A site whose position is in doubt, or that has none. */
export interface AddressToCheck {
  id: string;
  name: string;
  address: string;
  lat?: number;
  lon?: number;
  located?: Located;
  /** How many of the day's orders go there. */
  orders: number;
}

export type Grade = z.infer<typeof grade>;
export type Candidate = z.infer<typeof candidate>;
export type Located = z.infer<typeof located>;
