/** The outlines and names of countries, from Natural Earth by way of world-atlas. */
import { feature } from 'topojson-client';
import { type Label, type Shape, shapeOf, type Sheet } from './sheet.ts';

type Topology = Parameters<typeof feature>[0];
type Countries = GeoJSON.FeatureCollection<GeoJSON.Polygon | GeoJSON.MultiPolygon, { name: string }>;

const POLE = 85.05;
/** A country is named once it is about this many pixels across. */
const NAMED_FROM_PIXELS = 42;

let world: Promise<Sheet> | undefined;

export function onPlane(lat: number, lon: number): [number, number] {
  const angle = (Math.max(-POLE, Math.min(POLE, lat)) * Math.PI) / 180;
  return [lon / 360 + 0.5, 0.5 - Math.asinh(Math.tan(angle)) / (2 * Math.PI)];
}

export function loadWorld(): Promise<Sheet> {
  return (world ??= import('world-atlas/countries-50m.json?raw').then((file) => worldSheet(JSON.parse(file.default))));
}

export function worldSheet(topology: Topology): Sheet {
  const land: Shape[] = [];
  const labels: Label[] = [];
  for (const { geometry, properties } of (feature(topology, topology.objects.countries) as Countries).features) {
    // It surrounds a pole, which the plane has no room for.
    if (properties.name === 'Antarctica') continue;
    const rings = (geometry.type === 'Polygon' ? geometry.coordinates : geometry.coordinates.flat()).flatMap(shapesOf);
    land.push(...rings);
    const { area, centre } = rings.map(measured).reduce((best, ring) => (ring.area > best.area ? ring : best));
    const fromZoom = Math.log2(NAMED_FROM_PIXELS / 256 / Math.sqrt(area));
    labels.push({ kind: 'country', text: properties.name, points: centre, fromZoom });
  }
  return { shapes: { land }, labels: labels.sort((a, b) => (a.fromZoom ?? 0) - (b.fromZoom ?? 0)) };
}

/** A ring that crosses the date line is drawn at both edges of the world. */
function shapesOf(ring: number[][]): Shape[] {
  const points = Float64Array.from(ring.flatMap(([lon, lat]) => onPlane(lat, lon)));
  for (let at = 2; at < points.length; at += 2) points[at] -= Math.round(points[at] - points[at - 2]);
  const shape = shapeOf(points);
  const shift = shape.box[0] < 0 ? 1 : shape.box[2] > 1 ? -1 : 0;
  return shift === 0 ? [shape] : [shape, shapeOf(points.map((value, at) => (at % 2 ? value : value + shift)))];
}

function measured({ points }: Shape): { area: number; centre: number[] } {
  let [twice, east, south] = [0, 0, 0];
  for (let at = 2; at < points.length; at += 2) {
    const cross = points[at - 2] * points[at + 1] - points[at] * points[at - 1];
    twice += cross;
    east += (points[at - 2] + points[at]) * cross;
    south += (points[at - 1] + points[at + 1]) * cross;
  }
  return { area: Math.abs(twice / 2), centre: [(east / (3 * twice) + 1) % 1, south / (3 * twice)] };
}
