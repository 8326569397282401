/** Reads an OpenStreetMap extract in two passes, and keeps only the positions of its nodes in between. */
import { type FileHandle, open } from 'node:fs/promises';
import { InputError } from '../../../solver/index.ts';
import { type Bounds, holds, noBounds, stretch } from '../geography.ts';
import { CUT_SHORT, NOT_AN_EXTRACT, type OsmListener, type OsmWay, type Scan, type Tags } from './elements.ts';
import { NodePositions } from './node-positions.ts';
import { openPbf } from './scan-pbf.ts';
import { openXml } from './scan-xml.ts';

const PBF_START = '\n\tOSMHeader';
const ARCHIVES = [
  ['BZh', 'bzip2'],
  ['PK\x03\x04', 'ZIP'],
  ['7z\xbc\xaf', '7-Zip'],
  ['\xfd7zXZ', 'xz'],
];

export interface ReadOptions {
  /** Leave out what lies beyond. */
  area?: Bounds;
  onProgress?: (share: number) => void;
}

export interface Extract {
  /** Where the data is whole: the extract's stated bounds, else those of its nodes; and no more than the area. */
  bounds: Bounds;
  /** The day on which the data was taken, where the file says. */
  date?: string;
  /** What the user should know of an extract that can be used. */
  warning?: string;
}

/** Tells the format by content. Throws an `InputError`, without the file's name, if it is wrong, damaged or cut short. */
export async function readExtract(path: string, listeners: OsmListener[], options: ReadOptions = {}): Promise<Extract> {
  const file = await open(path);
  try {
    return await readTwice(await openByContent(path, file), listeners, options);
  } finally {
    await file.close();
  }
}

async function openByContent(path: string, file: FileHandle): Promise<Scan> {
  const { size } = await file.stat();
  const { buffer, bytesRead } = await file.read(Buffer.alloc(256), 0, 256, 0);
  const start = buffer.toString('latin1', 0, bytesRead);
  if (start === '') throw new InputError('The file is empty. Its download probably did not finish: get it again.');
  if (start.startsWith('\0\0') && PBF_START.startsWith(start.slice(4, 15))) return openPbf(file, size);
  if (start.startsWith('\x1f\x8b')) return openXml(path, size, true);
  if (start === '\0' || start === '\x1f') throw new InputError(CUT_SHORT);
  const archive = ARCHIVES.find(([mark]) => start.startsWith(mark));
  if (archive) throw new InputError(`This is a ${archive[1]} archive. Get the region's .osm.pbf file instead.`);
  if (/^\s*<(!doctype )?html/i.test(start)) {
    throw new InputError('This is a web page, not an extract. Open it, and download the .osm.pbf file that it offers.');
  }
  if (/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\0]*</.test(start)) return openXml(path, size, false);
  throw new InputError(NOT_AN_EXTRACT);
}

async function readTwice(scan: Scan, listeners: OsmListener[], { area, onProgress }: ReadOptions): Promise<Extract> {
  const positions = new NodePositions();
  const [stated, found, whole] = [noBounds(), noBounds(), noBounds()];
  let date: string | undefined;
  let warning: string | undefined;
  await scan(
    {
      bounds({ south, west, north, east }) {
        stretch(stated, south, west);
        stretch(stated, north, east);
      },
      date: (taken) => (date = taken.toJSON()?.slice(0, 10)),
      node(id, lat, lon, tags) {
        stretch(whole, lat, lon);
        if (area && !holds(area, lat, lon)) return;
        stretch(found, lat, lon);
        positions.add(id, lat, lon);
        if (tags.size > 0) for (const listener of listeners) listener.node?.({ id, lat, lon, tags });
      },
      relation: (relation) => listeners.forEach((listener) => listener.relation?.(relation)),
      warning: (text) => (warning = text),
    },
    (share) => onProgress?.(share / 2),
  );
  if (positions.count === 0 && whole.south <= whole.north) {
    const [south, north, west, east] = [whole.south, whole.north, whole.west, whole.east].map((it) => it.toFixed(2));
    throw new InputError(
      `The extract has nothing in that area. It covers latitudes ${south} to ${north} and longitudes ${west} to ${east}.`,
    );
  }
  await scan(
    {
      way(id, nodes, tags) {
        const way = placeWay(id, nodes, tags, positions);
        if (way) for (const listener of listeners) listener.way?.(way);
      },
    },
    (share) => onProgress?.((1 + share) / 2),
  );
  return { bounds: overlap(found, stated) ?? found, date, warning };
}

function placeWay(id: number, nodes: number[], tags: Tags, positions: NodePositions): OsmWay | undefined {
  const lats: number[] = [];
  const lons: number[] = [];
  let placed = 0;
  for (const node of nodes) {
    const known = positions.find(node);
    if (known) placed++;
    lats.push(known ? positions.lat : NaN);
    lons.push(known ? positions.lon : NaN);
  }
  return placed === 0 ? undefined : { id, tags, nodes, lats, lons, complete: placed === nodes.length };
}

function overlap(a: Bounds, b: Bounds): Bounds | undefined {
  const [south, west] = [Math.max(a.south, b.south), Math.max(a.west, b.west)];
  const [north, east] = [Math.min(a.north, b.north), Math.min(a.east, b.east)];
  return south < north && west < east ? { south, west, north, east } : undefined;
}
