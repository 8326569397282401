/** Cuts shapes and labels into tiles as they come, and keeps them packed until the map is written. */
import type { MapDraft } from '../file/map-data.ts';
import { NumberList } from '../number-list.ts';
import { Numbering } from '../numbering.ts';
import { FIRST_LABEL_LEVELS, FIRST_LEVELS } from './classify.ts';
import { areaOf, type Box, boxOf, clipped, joinLines, type Line, simplified } from './lines.ts';
import { type AreaLayer, type Layer, type LineLabel, type LineLayer, type PointLabel } from './tile.ts';
import { SECTIONS, type Tile, tileKey, TILING } from './tile.ts';

interface Draft {
  /** For each shape: its layer, its name or -1, its count of points, and the points. One list, as a map has millions. */
  shapes: NumberList<Int32Array>;
  pointLabels: Tile['labels'];
}

interface LineName {
  kind: LineLabel;
  text: string;
}

type Address = [level: number, x: number, y: number];

const LEVELS = TILING.levels.map(({ level }) => level);
const LAYERS = Object.keys(FIRST_LEVELS) as Layer[];
const NAMELESS = -1;
const FINEST = LEVELS[LEVELS.length - 1];
/** Areas reach this share of a tile past its edge, so that no seam shows between two. */
const OVERLAP = 1 / 256;
/** In a tile's units: what simplifying may move a line by, and the side of the smallest area that is kept. */
const [TOLERANCE, SPECK] = [2.5, 16];
/** An area of more tiles than this is a fault in the data. */
const MOST_TILES = 100_000;

export class TileWriter {
  readonly #drafts = new Map<number, Draft>();
  readonly #openSea: number[] = [];
  readonly #names = new Numbering<LineName>(({ kind, text }) => `${kind} ${text}`);

  addLine(layer: LineLayer, line: Line, label?: LineName): void {
    const name = label ? this.#names.numberOf(label) : NAMELESS;
    for (const level of LEVELS.filter((it) => it >= FIRST_LEVELS[layer])) {
      const plain = simplified(line, toleranceAt(level));
      const shown = label && level >= FIRST_LABEL_LEVELS[label.kind] ? name : NAMELESS;
      divide([plain], boxOf(plain), level, false, (address, pieces) => this.#addShapes(address, layer, pieces, shown));
    }
  }

  addArea(layer: AreaLayer, rings: Line[]): void {
    for (const level of LEVELS.filter((it) => it >= FIRST_LEVELS[layer])) {
      const plain = plainRings(rings, level);
      const box = boxOf(plain.flat());
      if (plain.length === 0 || (box[2] - box[0]) * (box[3] - box[1]) * 4 ** level > MOST_TILES) continue;
      divide(plain, box, level, true, (address, pieces) => this.#addShapes(address, layer, pieces));
    }
  }

  /** Open sea may cover millions of tiles, so a square of any size that holds no land is noted instead of drawn. */
  addSea(rings: Line[], address: Address = [0, 0, 0]): void {
    const [level, x, y] = address;
    const box = squareOf(address, OVERLAP);
    const inside = clipped(rings, box, true);
    const share = inside.reduce((sum, ring) => sum + areaOf(ring), 0) / (box[2] - box[0]) ** 2;
    const isEven = (whole: number): boolean => level >= LEVELS[0] && Math.abs(share - whole) < 1e-8;
    if (inside.length === 0 || isEven(0)) return;
    if (isEven(1)) return void this.#openSea.push(tileKey(...address));
    if (LEVELS.includes(level)) this.#addShapes(address, 'sea', plainRings(inside, level));
    if (level === FINEST) return;
    for (const corner of [0, 1, 2, 3]) this.addSea(inside, [level + 1, 2 * x + (corner & 1), 2 * y + (corner >> 1)]);
  }

  /** With `area`, only at levels where the area is large enough to carry a name. */
  addLabel(kind: PointLabel, text: string, point: Line, area = Infinity): void {
    for (const level of LEVELS.filter((it) => it >= FIRST_LABEL_LEVELS[kind])) {
      if (Math.sqrt(area) * 2 ** level < 1 / 24) continue;
      const address: Address = [level, Math.floor(point[0] * 2 ** level), Math.floor(point[1] * 2 ** level)];
      this.#draft(address).pointLabels.push([kind, text, inUnits(point, address)]);
    }
  }

  write(map: MapDraft, onProgress: (share: number) => void): void {
    const keys = Float64Array.from(this.#drafts.keys()).sort();
    const tiles = Array.from(keys, (key, index) => {
      const tile = finished(this.#drafts.get(key) as Draft, this.#names.values);
      this.#drafts.delete(key);
      onProgress(index / keys.length);
      return new TextEncoder().encode(JSON.stringify(tile));
    });
    map.addArray(SECTIONS.keys, keys);
    map.addChunks(SECTIONS.tiles, tiles);
    map.addArray(SECTIONS.openSea, Float64Array.from(this.#openSea));
  }

  #draft(address: Address): Draft {
    const key = tileKey(...address);
    const draft = this.#drafts.get(key) ?? { shapes: new NumberList(Int32Array), pointLabels: [] };
    this.#drafts.set(key, draft);
    return draft;
  }

  #addShapes(address: Address, layer: Layer, lines: Line[], name = NAMELESS): void {
    const { shapes } = this.#draft(address);
    for (const line of lines) {
      shapes.push(LAYERS.indexOf(layer));
      shapes.push(name);
      shapes.push(line.length / 2);
      for (const value of inUnits(line, address)) shapes.push(value);
    }
  }
}

function finished({ shapes: { values, length }, pointLabels }: Draft, names: LineName[]): Tile {
  const shapes: Tile['shapes'] = {};
  // A road that changes its class keeps one name, of the kind that it was first met with.
  const named = new Map<string, { kind: LineLabel; pieces: Line[] }>();
  for (let at = 0; at < length;) {
    const [layer, name, count] = [LAYERS[values[at++]], names[values[at++]], values[at++]];
    const units = Array.from(values.subarray(at, (at += 2 * count)));
    const list = (shapes[layer] ??= []);
    list.push(count);
    units.forEach((value, place) => list.push(place < 2 ? value : value - units[place - 2]));
    if (name && !named.get(name.text)?.pieces.push(units)) named.set(name.text, { kind: name.kind, pieces: [units] });
  }
  const lineLabels = [...named].flatMap(([text, { kind, pieces }]): Tile['labels'] =>
    joinLines(pieces, true).map((line) => [kind, text, line]),
  );
  return { shapes, labels: [...pointLabels, ...lineLabels] };
}

/** The finest level is drawn at up to 32 times its own scale. */
function toleranceAt(level: number): number {
  return (level === FINEST ? TOLERANCE / 4 : TOLERANCE) / TILING.units / 2 ** level;
}

function plainRings(rings: Line[], level: number): Line[] {
  const speck = (toleranceAt(level) * (SPECK / TOLERANCE)) ** 2;
  return rings.filter((ring) => Math.abs(areaOf(ring)) >= speck).map((ring) => simplified(ring, toleranceAt(level)));
}

function inUnits(line: Line, [level, x, y]: Address): Line {
  const tiles = 2 ** level;
  return line.map((value, at) => Math.round((value * tiles - (at % 2 ? y : x)) * TILING.units));
}

function squareOf([level, x, y]: Address, overlap: number): Box {
  return [x - overlap, y - overlap, x + 1 + overlap, y + 1 + overlap].map((edge) => edge / 2 ** level) as Box;
}

/** Halves the range of tiles under `box` until each tile has its own pieces. */
function divide(
  lines: Line[],
  box: Box,
  level: number,
  areRings: boolean,
  take: (address: Address, pieces: Line[]) => void,
): void {
  const overlap = areRings ? OVERLAP : 0;
  function within(pieces: Line[], [west, north, east, south]: number[]): void {
    if (pieces.length === 0) return;
    if (west === east && north === south) return take([level, west, north], pieces);
    const [x, y] = [(west + east) >> 1, (north + south) >> 1];
    const halves =
      east - west > south - north
        ? [
            [west, north, x, south],
            [x + 1, north, east, south],
          ]
        : [
            [west, north, east, y],
            [west, y + 1, east, south],
          ];
    for (const half of halves) {
      const [first, last] = [
        squareOf([level, half[0], half[1]], overlap),
        squareOf([level, half[2], half[3]], overlap),
      ];
      within(clipped(pieces, [first[0], first[1], last[2], last[3]], areRings), half);
    }
  }
  within(
    lines,
    box.map((edge) => Math.floor(edge * 2 ** level)),
  );
}
