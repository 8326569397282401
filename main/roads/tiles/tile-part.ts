/** The part of a map's build that makes the base map. */
import type { MapPart } from '../build-map.ts';
import type { OsmRelation, OsmWay, Tags } from '../osm/elements.ts';
import { areaLayer, lineLayer, placeKind } from './classify.ts';
import { areaOf, boxOf, type Line, linesOf, project, reversed } from './lines.ts';
import { ringsOf, seaOf, turned } from './rings.ts';
import type { AreaLayer, LineLabel, LineLayer, PointLabel } from './tile.ts';
import { TileWriter } from './tile-writer.ts';

const LINE_LABELS: Partial<Record<LineLayer, LineLabel>> = {
  ...{ motorway: 'main road', primary: 'main road', secondary: 'main road', tertiary: 'main road' },
  ...{ street: 'street', service: 'street', river: 'river', stream: 'stream' },
};
const LONGEST_LABEL = 48;
const LONGEST_NUMBER = 7;

export function tilePart(): MapPart {
  const writer = new TileWriter();
  const multipolygons: OsmRelation[] = [];
  /** The ways of multipolygons, once they have been read. */
  const members = new Map<number, { lines: Line[]; tags: Tags } | undefined>();
  const coastlines: Line[] = [];
  const places: { kind: PointLabel; name: string; point: Line; population: number }[] = [];

  function addNumber(tags: Tags, point: Line): void {
    const number = tags.get('addr:housenumber');
    if (number && number.length <= LONGEST_NUMBER) writer.addLabel('number', number, point);
  }

  function addArea(layer: AreaLayer, tags: Tags, rings: Line[]): void {
    if (rings.length === 0) return;
    writer.addArea(layer, rings);
    const largest = rings.reduce((best, ring) => (areaOf(ring) > areaOf(best) ? ring : best));
    const [west, north, east, south] = boxOf(largest);
    const middle = [(west + east) / 2, (north + south) / 2];
    addNumber(tags, middle);
    const [name, area] = [nameOf(tags), areaOf(largest)];
    // The middle of a winding river's box is on dry land.
    const isCompact = area > 0.4 * (east - west) * (south - north);
    const kind = layer === 'water' ? 'lake' : layer === 'park' ? 'park' : undefined;
    if (name && kind && isCompact) writer.addLabel(kind, name, middle, area);
  }

  function addWay(way: OsmWay): void {
    const { id, tags, nodes } = way;
    const area = nodes[0] === nodes[nodes.length - 1] ? areaLayer(tags) : undefined;
    const layer = lineLayer(tags);
    const isCoast = tags.get('natural') === 'coastline';
    if (!area && !layer && !isCoast && !members.has(id)) return;
    const lines = linesOf(way);
    if (members.has(id)) members.set(id, { lines, tags });
    if (isCoast) coastlines.push(...lines);
    if (area) addArea(area, tags, way.complete ? lines.map((ring) => turned(ring, false)) : ringsOf(lines, false));
    if (!layer) return;
    const [kind, text] = [LINE_LABELS[layer], nameOf(tags) ?? (layer === 'motorway' ? nameOf(tags, 'ref') : undefined)];
    const oneway = kind && layer !== 'motorway' && tags.has('highway') ? tags.get('oneway') : undefined;
    for (const line of lines) {
      writer.addLine(layer, line, kind && text ? { kind, text } : undefined);
      if (oneway === 'yes' || oneway === '-1') writer.addLine('oneway', oneway === 'yes' ? line : reversed(line));
    }
  }

  function addMultipolygon({ tags, members: parts }: OsmRelation): void {
    const ways = (areHoles: boolean): { lines: Line[]; tags: Tags }[] =>
      parts.flatMap(
        ({ type, id, role }) => (type === 'way' && (role === 'inner') === areHoles && members.get(id)) || [],
      );
    // Until 2017 a multipolygon could leave its tags to its outer ways.
    const layer = areaLayer(tags) ?? (tags.size === 1 ? areaLayer(ways(false)[0]?.tags ?? tags) : undefined);
    if (!layer) return;
    const [outer, holes] = [false, true].map((areHoles) =>
      ringsOf(
        ways(areHoles).flatMap(({ lines }) => lines),
        areHoles,
      ),
    );
    if (outer.length > 0) addArea(layer, tags, [...outer, ...holes]);
  }

  return {
    stage: 'Drawing the map',
    effort: 0.3,
    node({ lat, lon, tags }) {
      const [kind, name] = [placeKind(tags), nameOf(tags)];
      if (kind && name) places.push({ kind, name, point: project(lat, lon), population: populationOf(tags) });
      if (tags.has('addr:housenumber')) addNumber(tags, project(lat, lon));
    },
    relation(relation) {
      const { tags } = relation;
      if (tags.get('type') !== 'multipolygon' || !(areaLayer(tags) || tags.size === 1)) return;
      multipolygons.push(relation);
      for (const { type, id } of relation.members) if (type === 'way') members.set(id, undefined);
    },
    way: addWay,
    finish(map, { bounds }, onProgress) {
      // Of two names of one kind that would collide, the first is shown.
      places.sort((a, b) => b.population - a.population);
      for (const { kind, name, point } of places) writer.addLabel(kind, name, point);
      multipolygons.forEach(addMultipolygon);
      writer.addSea(seaOf(coastlines, [...project(bounds.north, bounds.west), ...project(bounds.south, bounds.east)]));
      writer.write(map, onProgress);
    },
  };
}

function populationOf(tags: Tags): number {
  return parseInt(tags.get('population')?.replace(/[\s,.']/g, '') ?? '') || 0;
}

function nameOf(tags: Tags, key = 'name'): string | undefined {
  const name = tags.get(key)?.split(';')[0].trim();
  return name && name.length <= LONGEST_LABEL ? name : undefined;
}
