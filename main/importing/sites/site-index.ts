import { plainDigits } from '../cells/number.ts';
import type { KnownSite } from '../known.ts';
import { Compared, digitsOf } from './likeness.ts';

export class Indexed extends Compared {
  readonly id: string;

  constructor(site: KnownSite) {
    super(site);
    this.id = site.id;
  }
}

/** About 200 m of latitude. */
const CELL_DEGREES = 0.002;
/** So many sites under one key cannot be told apart by a question anyway. */
const MOST_CANDIDATES = 100;

/** Sites by each key that a row may know them by. */
export class SiteIndex {
  readonly #sites = new Map<string, Indexed[]>();
  /** Those that have no keys yet for their names, addresses and positions, which many files never ask by. */
  readonly #unfiled: Indexed[] = [];

  add(site: KnownSite): void {
    const indexed = new Indexed(site);
    const keys = [`id:${site.id}`, ...(site.aliases ?? [])];
    if (site.customerNo !== undefined) keys.push(`no:${site.customerNo}`, `bare:${bare(site.customerNo)}`);
    this.#file(indexed, keys);
    this.#unfiled.push(indexed);
  }

  /** By an alias, or by `id:` and a site's id. */
  under(key: string): Indexed[] {
    return this.#sites.get(key) ?? [];
  }

  /** A spreadsheet may have taken it for a number, on either side, and dropped its zeros or given it marks. */
  numbered(customerNo: string): Indexed[] {
    const exact = this.under(`no:${customerNo}`);
    if (exact.length > 0) return exact;
    const alike = this.under(`bare:${bare(customerNo)}`);
    return alike.every(({ id }) => id === alike[0].id) ? alike : [];
  }

  named({ name }: Compared): Indexed[] {
    this.#fileTheRest();
    return this.under(`name:${name.join('')}`);
  }

  /** All that share a name, an address or a neighbourhood with the place, and some whose names are like it. */
  around(entry: Compared): Indexed[] {
    this.#fileTheRest();
    const keys = textKeys(entry);
    if (entry.position) {
      const { lat, lon } = entry.position;
      const steps = [-CELL_DEGREES / 2, CELL_DEGREES / 2];
      keys.push(...steps.flatMap((north) => steps.map((east) => cellKey(lat + north, lon + east))));
    }
    return [...new Set(keys.flatMap((key) => this.under(key).slice(0, MOST_CANDIDATES)))];
  }

  #fileTheRest(): void {
    for (const site of this.#unfiled.splice(0)) {
      this.#file(site, [...textKeys(site), ...(site.position ? [cellKey(site.position.lat, site.position.lon)] : [])]);
    }
  }

  #file(site: Indexed, keys: string[]): void {
    for (const key of keys) if (!this.#sites.get(key)?.push(site)) this.#sites.set(key, [site]);
  }
}

/** A typo leaves either the beginning or the end of a name as it was. */
function textKeys({ name, address }: Compared): string[] {
  const [whole, digits] = [name.join(''), digitsOf(name)];
  const letters = whole.replace(/\d/g, '');
  return [
    ...(whole === ''
      ? []
      : [`name:${whole}`, `head:${digits} ${letters.slice(0, 4)}`, `tail:${digits} ${letters.slice(-4)}`]),
    ...(address.length === 0 ? [] : [`address:${address.join()}`]),
  ];
}

function cellKey(lat: number, lon: number): string {
  return `cell:${Math.floor(lat / CELL_DEGREES)} ${Math.floor(lon / CELL_DEGREES)}`;
}

function bare(customerNo: string): string {
  const text = plainDigits(customerNo).replace(/^(\d+)[.,]00?$/, '$1');
  const digits = /^\d{1,3}([.,'’ ]\d{3})+$/.test(text) ? text.replace(/\D/g, '') : text;
  return digits.replace(/^0+(?=.)/, '').toLowerCase();
}
