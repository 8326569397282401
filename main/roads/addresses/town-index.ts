/** Finds the towns, countries and postcodes that some typed words name. */
import { keysOf } from './name-keys.ts';
import type { Gazetteer, Postcode, Town } from './records.ts';
import { Shelves } from './shelves.ts';
import { TypoIndex } from './typos.ts';
import { countryNames } from './vocabulary.ts';
import { joined, loose, plain, type Word, wordsOf } from './words.ts';

/** Spreadsheets drop leading zeros, and people put the country's letters in front. */
export function postcodeKey(code: string): string {
  return code
    .toLowerCase()
    .replace(/^[a-z]{1,3}[- ](?=\d{4})|[^a-z\d]/g, '')
    .replace(/^0+/, '');
}

export class TownIndex {
  readonly #towns = new Shelves<Town>();
  readonly #typos = new TypoIndex();
  readonly #countries: Set<string>;
  readonly #postcodes: Map<string, Postcode>;
  readonly #districts: Set<string>;
  readonly #withPostcodes: Set<string>;

  constructor({ postcodes }: Gazetteer) {
    this.#countries = new Set(countryNames().map((name) => loose(keysOf(wordsOf(name))[0])));
    this.#postcodes = new Map(postcodes.map((postcode) => [postcodeKey(postcode.code), postcode]));
    this.#districts = new Set([...this.#postcodes.keys()].map((key) => key.slice(0, 2)));
    this.#withPostcodes = new Set(postcodes.flatMap(({ towns }) => towns));
  }

  add(town: Town): void {
    for (const key of [town.name, ...town.otherNames].flatMap((name) => keysOf(wordsOf(name)))) {
      this.#towns.add(loose(key), town);
      this.#typos.add(plain(key));
    }
  }

  exactly(words: Word[]): Town[] {
    return [...new Set(keysOf(words).flatMap((key) => this.#towns.get(loose(key))))];
  }

  roughly(words: Word[]): Town[] {
    const typed = plain(joined(words));
    return typed.length < 5 ? [] : this.#typos.near(typed, 1).flatMap(({ key }) => this.#towns.get(loose(key)));
  }

  beginning(words: Word[]): Town[] {
    return this.#towns.beginning(loose(joined(words)), 200);
  }

  isCountry(words: Word[]): boolean {
    return this.#countries.has(loose(keysOf(words)[0]));
  }

  postcode(key: string): Postcode | undefined {
    return this.#postcodes.get(key);
  }

  /** Whether the map has postcodes, and none begins like this one. */
  isForeign(key: string): boolean {
    return this.#districts.size > 0 && !this.#districts.has(key.slice(0, 2));
  }

  knowsPostcodesOf(town: string): boolean {
    return this.#withPostcodes.has(town);
  }
}
