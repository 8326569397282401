/** Writes features as OpenStreetMap XML. */
import { EDGE, type Feature } from './land.ts';
import { type Point, position } from './plane.ts';

export function osmText(features: Feature[]): string {
  const ids = new Map<Point, number>();
  const nodes: string[] = [];
  const ways: string[] = [];
  const tagsOf = ({ tags }: Feature): string =>
    Object.entries(tags)
      .map(([key, value]) => `<tag k="${key}" v="${value.replaceAll('&', '&amp;')}"/>`)
      .join('');
  function idOf(point: Point, tags = ''): number {
    const known = ids.get(point);
    if (known) return known;
    const { lat, lon } = position(point);
    const id = ids.size + 1;
    ids.set(point, id);
    nodes.push(`<node id="${id}" lat="${lat}" lon="${lon}"${tags ? `>${tags}</node>` : '/>'}`);
    return id;
  }

  for (const feature of features) if (feature.points.length === 1) idOf(feature.points[0], tagsOf(feature));
  for (const feature of features.filter(({ points }) => points.length > 1)) {
    const references = feature.points.map((point) => `<nd ref="${idOf(point)}"/>`).join('');
    ways.push(`<way id="${ways.length + 1}">${references}${tagsOf(feature)}</way>`);
  }
  const [least, most] = [position([-EDGE[0], -EDGE[1]]), position(EDGE)];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<osm version="0.6" generator="Waybill sample">',
    `<bounds minlat="${least.lat}" minlon="${least.lon}" maxlat="${most.lat}" maxlon="${most.lon}"/>`,
    ...nodes,
    ...ways,
    '</osm>\n',
  ].join('\n');
}
