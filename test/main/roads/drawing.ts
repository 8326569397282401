/** A small extract, drawn in metres east and north of a point on the equator. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildMap } from '../../../main/roads/build-map.ts';
import { METRES_PER_DEGREE } from '../../../main/roads/geography.ts';

export const positionAt = ([east, north]) => ({ lat: north / METRES_PER_DEGREE, lon: 10 + east / METRES_PER_DEGREE });
export const metresOf = ({ lat, lon }) =>
  [(lon - 10) * METRES_PER_DEGREE, lat * METRES_PER_DEGREE].map((it) => Math.round(it) + 0);

/** Anticlockwise, and closed. */
export const square = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];

const tagsXml = (tags) =>
  Object.entries(tags)
    .map(([key, value]) => `<tag k="${key}" v="${value}"/>`)
    .join('');

export class Drawing {
  #nodes = new Map();
  #rest = [];

  /** One place is one node. */
  node(at, tags = {}) {
    const node = this.#nodes.get(String(at)) ?? { id: this.#nodes.size + 1, at, tags: {} };
    this.#nodes.set(String(at), node);
    Object.assign(node.tags, tags);
    return { type: 'node', id: node.id };
  }

  way(points, tags = {}) {
    const id = this.#rest.length + 1;
    this.#rest.push(
      `<way id="${id}">${points.map((at) => `<nd ref="${this.node(at).id}"/>`).join('')}${tagsXml(tags)}</way>`,
    );
    return { type: 'way', id };
  }

  /** Each member is a node or a way, and its role. */
  relation(members, tags) {
    const list = members.map(([{ type, id }, role]) => `<member type="${type}" ref="${id}" role="${role}"/>`).join('');
    this.#rest.push(`<relation id="${this.#rest.length + 1}">${list}${tagsXml(tags)}</relation>`);
  }

  get xml() {
    const nodes = [...this.#nodes.values()].map(({ id, at, tags }) => {
      const { lat, lon } = positionAt(at);
      return `<node id="${id}" lat="${lat.toFixed(7)}" lon="${lon.toFixed(7)}">${tagsXml(tags)}</node>`;
    });
    return `<osm version="0.6">${[...nodes, ...this.#rest].join('\n')}</osm>`;
  }

  async build(parts) {
    const folder = mkdtempSync(join(tmpdir(), 'waybill-drawing-'));
    try {
      writeFileSync(join(folder, 'drawing.osm'), this.xml);
      return await buildMap(join(folder, 'drawing.osm'), parts);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
}
