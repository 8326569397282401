/** Who may drive where: access tags, and limits on weight and size. */
import type { Tags } from '../osm/elements.ts';
import { type Direction, readerOf, rulings } from './conditions.ts';
import type { Dimension, VehicleKind } from './vehicles.ts';

/** From the freest to the strictest. `LOCAL` and `PRIVATE` roads lead to a stop, and are no way through. */
export const OPEN = 0;
export const LOCAL = 1;
export const PRIVATE = 2;
export const CLOSED = 3;
export type Access = typeof OPEN | typeof LOCAL | typeof PRIVATE | typeof CLOSED;

const MEANINGS: [Access, RegExp][] = [
  [OPEN, /^(yes|designated|permissive|official|public)$/],
  [LOCAL, /^(destination|delivery|customers?|discouraged|local)$/],
  [PRIVATE, /^(private|permit|residents)$/],
  [CLOSED, /^(no|agricultural|forestry|emergency|military|psv|bus|taxi)$/],
];

const LIMITS: [key: string, Dimension][] = [
  ['maxweight', 'weight'],
  ['maxweightrating', 'weight'],
  ['maxunladenweight', 'unladenweight'],
  ['maxaxleload', 'axleload'],
  ['maxheight', 'height'],
  ['maxheight:physical', 'height'],
  ['maxwidth', 'width'],
  ['maxwidth:physical', 'width'],
  ['maxlength', 'length'],
];

export const strictest = (...levels: Access[]): Access => Math.max(...levels) as Access;

/** Of a list like `agricultural;delivery`, the freest. */
function meaningOf(value: string): Access | undefined {
  const words = value.toLowerCase().split(/\s*[;,]\s*/);
  return MEANINGS.find(([, names]) => words.some((word) => names.test(word)))?.[0];
}

/** `otherwise` holds where no tag speaks to this vehicle. */
export function accessOf(tags: Tags, vehicle: VehicleKind, otherwise: Access, direction?: Direction): Access {
  // A limit on goods vehicles binds the heavy ones too.
  const laden = { ...vehicle, modes: [...new Set([vehicle.modes[0], 'goods', ...vehicle.modes])] };
  const limits = LIMITS.map(([key, dimension]) => accessBySize(tags, key, dimension, laden, direction));
  return strictest(accessByTags(tags, vehicle, otherwise, direction), ...limits);
}

function accessByTags(tags: Tags, vehicle: VehicleKind, otherwise: Access, direction?: Direction): Access {
  const found = rulings(tags, 'access', vehicle, direction).flatMap(({ value, holds }) => {
    const access = meaningOf(value);
    return access === undefined ? [] : { access, holds };
  });
  const standing = found.findIndex(({ holds }) => holds === 'always');
  const usual = found[standing]?.access ?? otherwise;
  // Travel does not vary by the hour, so a road that is open for only part of the day is used only to reach a stop.
  const exceptions = standing < 0 ? found : found.slice(0, standing);
  const changes = exceptions.some(({ access }) => (usual === OPEN ? access > OPEN : access <= LOCAL));
  return changes ? LOCAL : usual;
}

function accessBySize(tags: Tags, key: string, size: Dimension, vehicle: VehicleKind, direction?: Direction): Access {
  let exempt = false;
  for (const { value, holds } of rulings(tags, key, vehicle, direction)) {
    const limit = value === 'below_default' ? 3.5 : (readerOf(size)(value) ?? Infinity);
    const fits = vehicle.size[size] <= limit + 1e-6;
    if (holds === 'always') return fits ? OPEN : exempt ? LOCAL : CLOSED;
    if (!fits) return LOCAL;
    exempt = true;
  }
  return OPEN;
}
