import type { Position } from '../../geography.ts';
import { NumberList } from '../../number-list.ts';
import { Numbering } from '../../numbering.ts';

/** A point on a named road, which stands for `metres` of it. */
export interface RoadPoint extends Position {
  names: string[];
  metres: number;
}

/** A large map has millions, so they are packed, and are objects only while their street is listed. */
export class RoadPoints {
  /** For each point: latitude, longitude, metres, and the number of its names. */
  readonly #packed = new NumberList(Float64Array);
  readonly #names = new Numbering<string[]>();

  get length(): number {
    return this.#packed.length / 4;
  }

  add(names: string[], metres: number, positions: Position[]): void {
    const number = this.#names.numberOf(names);
    for (const { lat, lon } of positions) for (const value of [lat, lon, metres, number]) this.#packed.push(value);
  }

  at(index: number): RoadPoint {
    const { values } = this.#packed;
    const from = 4 * index;
    return {
      lat: values[from],
      lon: values[from + 1],
      metres: values[from + 2],
      names: this.#names.values[values[from + 3]],
    };
  }
}
