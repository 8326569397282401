/** What an element's tags make it on the base map, and from which level of detail on it is kept. */
import type { Tags } from '../osm/elements.ts';
import type { AreaLayer, LabelKind, LineLayer, PointLabel } from './tile.ts';

/** Each row: a key, the layer, and the values that belong in it. */
function table<Kind>(rows: [key: string, kind: Kind, values: string][]): (tags: Tags) => Kind | undefined {
  const keys = [...new Set(rows.map(([key]) => key))];
  const kinds = new Map(
    rows.flatMap(([key, kind, values]) => values.split(' ').map((value) => [`${key}=${value}`, kind])),
  );
  return (tags) => {
    for (const key of keys) {
      const kind = tags.has(key) ? kinds.get(`${key}=${tags.get(key)}`) : undefined;
      if (kind) return kind;
    }
    return undefined;
  };
}

const groundLayer = table<AreaLayer>([
  ['natural', 'water', 'water'],
  ['natural', 'wood', 'wood'],
  ['natural', 'grass', 'scrub heath grassland wetland fell'],
  ['natural', 'sand', 'beach sand'],
  ['waterway', 'water', 'riverbank dock'],
  ['leisure', 'park', 'park garden golf_course pitch common playground'],
  ['landuse', 'water', 'reservoir basin'],
  ['landuse', 'wood', 'forest'],
  ['landuse', 'park', 'cemetery village_green recreation_ground'],
  ['landuse', 'grass', 'grass meadow orchard vineyard allotments'],
  ['landuse', 'town', 'residential'],
  ['landuse', 'works', 'industrial commercial retail railway quarry'],
]);

const ordinaryLine = table<LineLayer>([
  ['highway', 'motorway', 'motorway trunk'],
  ['highway', 'primary', 'primary'],
  ['highway', 'secondary', 'secondary'],
  ['highway', 'tertiary', 'tertiary motorway_link trunk_link primary_link secondary_link tertiary_link'],
  ['highway', 'street', 'residential unclassified living_street road'],
  ['highway', 'service', 'service pedestrian'],
  ['highway', 'path', 'track footway path cycleway steps'],
  ['railway', 'rail', 'rail light_rail narrow_gauge'],
  ['waterway', 'river', 'river canal'],
  ['waterway', 'stream', 'stream'],
  ['admin_level', 'border', '2'],
]);

export const placeKind = table<PointLabel>([
  ['place', 'city', 'city'],
  ['place', 'town', 'town'],
  ['place', 'village', 'village'],
  ['place', 'suburb', 'suburb borough'],
  ['place', 'hamlet', 'hamlet quarter neighbourhood'],
]);

const isSet = (value: string | undefined): boolean => value !== undefined && value !== 'no';

export function areaLayer(tags: Tags): AreaLayer | undefined {
  return isSet(tags.get('building')) ? 'building' : groundLayer(tags);
}

export function lineLayer(tags: Tags): LineLayer | undefined {
  const layer = ordinaryLine(tags);
  if (tags.get('area') === 'yes' || tags.get('footway') === 'sidewalk' || tags.get('maritime') === 'yes')
    return undefined;
  if (layer === 'rail' && tags.has('service')) return 'path';
  if (!layer || !isSet(tags.get('tunnel')) || tags.get('tunnel') === 'building_passage') return layer;
  return tags.has('highway') && layer !== 'path' && layer !== 'service' ? 'tunnel' : undefined;
}

/** An area is also left out of a level at which it would be a speck. */
export const FIRST_LEVELS: Record<AreaLayer | LineLayer, number> = {
  ...{ sea: 0, water: 0, wood: 0, town: 0, border: 0, motorway: 0, primary: 0 },
  ...{ river: 9, rail: 9, secondary: 9, tertiary: 9, works: 9, grass: 9, park: 9, sand: 9 },
  ...{ street: 11, stream: 11, tunnel: 11, service: 12, path: 14, building: 14, oneway: 14 },
};

export const FIRST_LABEL_LEVELS: Record<LabelKind, number> = {
  ...{ country: 0, city: 0, town: 0, village: 9, suburb: 11, hamlet: 12 },
  ...{ lake: 11, river: 11, 'main road': 12, street: 14, stream: 14, park: 14, number: 14 },
};
