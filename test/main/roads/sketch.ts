/** Small maps, drawn in metres east and north of one corner, and read as any extract is. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { buildMap } from '../../../main/roads/build-map.ts';
import { roadPart } from '../../../main/roads/network/road-part.ts';
import { RoadMap } from '../../../main/roads/road-map.ts';

/** On the equator, where a degree is as long either way. */
const METRES_PER_DEGREE = (6_371_000 * Math.PI) / 180;
const degrees = (metres) => Number((metres / METRES_PER_DEGREE).toFixed(7));

export const at = (east, north) => ({ lat: degrees(north), lon: degrees(east) });

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'waybill-roads-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

export function scratchFile(content, name = 'sketch.osm') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

/** Tags are written `key=value`, with `, ` between them. */
function tagsXml(text = '') {
  const escaped = text.replaceAll('"', '&quot;').replaceAll('<', '&lt;');
  const pairs = escaped.split(', ').filter(Boolean);
  return pairs.map((pair) => pair.replace(/^(.*?)=(.*)$/, '<tag k="$1" v="$2"/>')).join('');
}

/**
 * `nodes`: `{ A: [east, north, tags?] }`. `ways`: `{ 'A B C': tags }`, residential unless the tags say otherwise.
 * `turns`: `[from way, via node or list of ways, to way, tags]`.
 */
export function sketchXml({ nodes, ways, turns = [] }) {
  const idIn = (names) => (name) => Object.keys(names).indexOf(name) + 1;
  const [nodeId, wayId] = [idIn(nodes), idIn(ways)];
  const member = (role, name) =>
    `<member type="${name in ways ? 'way' : 'node'}" ref="${wayId(name) || nodeId(name)}" role="${role}"/>`;
  const lines = [
    ...Object.entries(nodes).map(([name, [east, north, tags]]) => {
      const { lat, lon } = at(east, north);
      return `<node id="${nodeId(name)}" lat="${lat}" lon="${lon}">${tagsXml(tags)}</node>`;
    }),
    ...Object.entries(ways).map(([name, tags]) => {
      const refs = name.split(' ').map((node) => `<nd ref="${nodeId(node)}"/>`);
      const kind = /highway=|route=/.test(tags) ? '' : tagsXml('highway=residential');
      return `<way id="${wayId(name)}">${refs.join('')}${kind}${tagsXml(tags)}</way>`;
    }),
    ...turns.map(([from, via, to, tags], index) => {
      const members = Object.entries({ from, via, to }).flatMap(([role, names]) =>
        [names].flat().map((it) => member(role, it)),
      );
      const type = tags.includes('type=') ? '' : tagsXml('type=restriction');
      return `<relation id="${index + 1}">${members.join('')}${type}${tagsXml(tags)}</relation>`;
    }),
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n${lines.join('\n')}\n</osm>\n`;
}

/** A place is a node's name, or `[east, north]`. */
export async function sketch(drawing, coreDegree?) {
  const map = await buildMap(scratchFile(sketchXml(drawing)), [roadPart(undefined, coreDegree)]);
  const roads = new RoadMap(map);
  const place = (where) => at(...(drawing.nodes[where] ?? where));
  const leg = (from, to, profile) => roads.table(profile, [place(from)], [place(to)]);
  return {
    map,
    roads,
    /** To the nearest ten; `null` where there is no road. */
    metres(from, to, profile = 'van') {
      const [metres] = leg(from, to, profile).metres;
      return metres < 0 ? null : Math.round(metres / 10) * 10;
    },
    seconds: (from, to, profile = 'van') => leg(from, to, profile).ticks[0] / 100,
    flag: (where) => roads.flag(place(where)),
  };
}

/** A block 1 km square: the road from A to B has `tags`, and the way round by C and D is three times as long. */
export function block(tags = '', middle = '') {
  return {
    nodes: { W: [-100, 0], A: [0, 0], M: [500, 0, middle], B: [1000, 0], E: [1100, 0], C: [0, 1000], D: [1000, 1000] },
    ways: { 'W A': '', 'A M B': tags, 'B E': '', 'A C D B': 'highway=residential, maxspeed=5' },
  };
}
