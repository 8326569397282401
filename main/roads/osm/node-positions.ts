import { InputError, numberText } from '../../../solver/index.ts';
import { UNITS_PER_DEGREE } from '../geography.ts';
import { lowerBound } from '../number-list.ts';

/** At 16 bytes each, about what a computer with 8 GB can build a map from. */
export const MAX_NODES = 60_000_000;
const PAGE = 2 ** 14;

interface Page {
  ids: Float64Array;
  /** Latitude and longitude in turn. */
  units: Int32Array;
}

/** The positions of millions of nodes by id, in pages, so that growing never copies them. */
export class NodePositions {
  count = 0;
  /** Of the node that `find` last found. */
  lat = NaN;
  lon = NaN;
  private pages: Page[] = [];
  private lastIds: number[] = [];
  private sorted = true;
  private lastFound = 0;

  add(id: number, lat: number, lon: number): void {
    if (this.count === MAX_NODES) {
      throw new InputError(
        `This area has more than ${numberText(MAX_NODES)} points, too many to build a map from. ` +
          "Cut the extract to the depot's area, or get one of a smaller region.",
      );
    }
    if (id < this.lastIds[this.lastIds.length - 1]) this.sorted = false;
    const slot = this.count++ % PAGE;
    if (slot === 0) this.pages.push({ ids: new Float64Array(PAGE), units: new Int32Array(2 * PAGE) });
    const { ids, units } = this.pages[this.pages.length - 1];
    ids[slot] = this.lastIds[this.pages.length - 1] = id;
    units[2 * slot] = Math.round(lat * UNITS_PER_DEGREE);
    units[2 * slot + 1] = Math.round(lon * UNITS_PER_DEGREE);
  }

  /** Whether there is such a node. If so, `lat` and `lon` are its position. */
  find(id: number): boolean {
    if (!this.sorted) this.sort();
    // The nodes of a way were mostly drawn together, and so share a page.
    let index = this.lastFound;
    if (!(id <= this.lastIds[index] && id >= this.pages[index].ids[0])) index = lowerBound(this.lastIds, id);
    if (index === this.pages.length) return false;
    const { ids, units } = this.pages[index];
    const slot = lowerBound(ids, id, 0, Math.min(PAGE, this.count - index * PAGE));
    if (ids[slot] !== id) return false;
    this.lastFound = index;
    this.lat = units[2 * slot] / UNITS_PER_DEGREE;
    this.lon = units[2 * slot + 1] / UNITS_PER_DEGREE;
    return true;
  }

  /** Published extracts are in order of id. Files from editors and from Overpass need not be. */
  private sort(): void {
    const { pages, count } = this;
    const idAt = (place: number): number => pages[Math.floor(place / PAGE)].ids[place % PAGE];
    const order = Uint32Array.from({ length: count }, (_, place) => place).sort((a, b) => idAt(a) - idAt(b));
    this.pages = [];
    this.lastIds = [];
    this.count = this.lastFound = 0;
    this.sorted = true;
    for (const place of order) {
      const { units } = pages[Math.floor(place / PAGE)];
      const slot = 2 * (place % PAGE);
      this.add(idAt(place), units[slot] / UNITS_PER_DEGREE, units[slot + 1] / UNITS_PER_DEGREE);
    }
  }
}
