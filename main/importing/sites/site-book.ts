/** Finds the site of each place that a file names: by customer number, else by name and address or position. */
import { distanceText } from '../../../solver/index.ts';
import { CellError } from '../cells/cell-error.ts';
import type { KnownSite, Place } from '../known.ts';
import type { Questions } from '../rows/questions.ts';
import { Compared, isElsewhere, isNearMatch, isSameSpot, kmApart, siteId } from './likeness.ts';
import { SiteIndex, type Indexed } from './site-index.ts';

/** Begins the id of a question about one site. Its answer is kept by the site, and not by the layout. */
export const SITE_QUESTION = 'site ';

const NEW_SITE = ' new';
const MOST_OPTIONS = 3;

/** A site's id, and what the file can add to what is known of it. */
export type Found = Place & { id: string; aliases?: string[] };

export class SiteBook {
  readonly #known = new SiteIndex();
  /** The sites that this file brings. */
  readonly #own = new SiteIndex();
  readonly #found = new Map<string, Found>();
  readonly #aliases: Set<string>;
  readonly #questions: Questions;
  readonly #isSiteList: boolean;
  readonly #isEmpty: boolean;

  /** A list of sites has the last word on where a numbered customer is; other files may be mistaken. */
  constructor(known: KnownSite[], questions: Questions, isSiteList = false) {
    for (const site of known) this.#known.add(site);
    this.#aliases = new Set(known.flatMap(({ aliases }) => aliases ?? []));
    this.#questions = questions;
    this.#isSiteList = isSiteList;
    this.#isEmpty = known.length === 0;
  }

  /** Nothing if the place does not say where it is, and no site fits. */
  find(place: Place): Found | undefined {
    const { customerNo, name, address, lat, lon, x, y } = place;
    const written = [customerNo, name, address, lat ?? x, lon ?? y].join('|');
    const found = this.#found.get(written) ?? this.#search(new Compared(place));
    if (found) this.#found.set(written, found);
    return found;
  }

  nameOf(id: string): string | undefined {
    return this.#known.under(`id:${id}`).at(0)?.place.name;
  }

  isKnown(id: string): boolean {
    return this.#known.under(`id:${id}`).length > 0;
  }

  /** Whether this was a site of its own until it was merged into another. */
  wasMerged({ id, ...place }: Found, customerNo: string | undefined): boolean {
    if (this.#aliases.size === 0) return false;
    const formerly = [`id:${siteId(place)}`, `no:${customerNo ?? ''}`];
    const isItself = id === siteId(place) || (customerNo !== undefined && customerNo === place.customerNo);
    return !isItself && formerly.some((key) => this.#aliases.has(key));
  }

  #search(entry: Compared): Found | undefined {
    const { place } = entry;
    const id = siteId(place);
    const alias = `row:${place.customerNo ?? ''} ${id}`;
    const remembered = this.#known.under(alias).at(0);
    if (remembered) return this.#asAnswered(remembered.id, place);

    const numbered = place.customerNo === undefined ? [] : this.#known.numbered(place.customerNo);
    const known =
      numbered.find((it) => this.#isSiteList || !isElsewhere(entry, it)) ?? this.#sameAs(entry, id, numbered);
    if (known && !saysWhere(place) && !this.#isSiteList) return { id: known.id };
    if (known) return { ...place, ...(numbered.length > 0 && { customerNo: known.place.customerNo }), id: known.id };
    const own = this.#ownSite(entry, id);
    if (own) return { ...own.place, ...place, customerNo: own.place.customerNo, id: own.id };

    const answer = this.#ask(entry, alias, numbered.length > 0 ? numbered : this.#nearMatches(entry));
    if (answer !== undefined && answer !== NEW_SITE) return { ...this.#asAnswered(answer, place), aliases: [alias] };
    if (!saysWhere(place)) return undefined;

    // A number stays with its first site, and two customers at one door are two sites.
    const isNumberTaken = numbered.length > 0 || this.#own.under(`no:${place.customerNo ?? ''}`).length > 0;
    const isIdTaken = this.isKnown(id) || this.#own.under(`id:${id}`).length > 0;
    const site = {
      ...place,
      ...(isNumberTaken && { customerNo: undefined }),
      id: isIdTaken ? siteId(place, alias) : id,
    };
    this.#own.add(site);
    return site;
  }

  /** The site keeps its own name and position, unless this is the list of sites. */
  #asAnswered(id: string, place: Place): Found {
    return this.#isSiteList ? { ...place, id } : { id };
  }

  #sameAs(entry: Compared, id: string, numbered: Indexed[]): Indexed | undefined {
    if (this.#isEmpty) return undefined;
    const { place } = entry;
    const fits = (it: Indexed): boolean => numbered.includes(it) || !hasOtherNumber(place, it.place);
    if (saysWhere(place)) {
      const sameId = this.#known.under(`id:${id}`).find(fits);
      if (sameId || place.name !== undefined) {
        return (
          sameId ??
          nearest(
            entry,
            this.#known.named(entry).filter((it) => fits(it) && isSameSpot(entry, it)),
          )
        );
      }
      return only(this.#known.around(entry).filter((it) => fits(it) && isSameSpot(entry, it)));
    }
    if (place.name === undefined) return undefined;
    const named = this.#known.named(entry).filter(fits);
    // A column headed "Customer" may hold the number.
    if (named.length === 0)
      return this.#known.numbered(place.name).at(0) ?? this.#known.under(`id:${place.name}`).at(0);
    if (only(named)) return named[0];
    throw new CellError(`Several sites are called ${place.name}. Add its customer number or its address.`);
  }

  /** Within a file, two positions are two sites. */
  #ownSite(entry: Compared, id: string): Indexed | undefined {
    const { customerNo } = entry.place;
    const numbered = customerNo === undefined ? [] : this.#own.under(`no:${customerNo}`);
    const fits = (it: Indexed): boolean => !hasOtherNumber(entry.place, it.place);
    return (
      numbered.find((it) => !isElsewhere(entry, it)) ??
      this.#own.under(`id:${id}`).find(fits) ??
      (entry.position || entry.address.length === 0
        ? undefined
        : this.#own.named(entry).find((it) => fits(it) && isSameSpot(entry, it)))
    );
  }

  #nearMatches(entry: Compared): Indexed[] {
    if (this.#isEmpty) return [];
    return this.#known.around(entry).filter((it) => !hasOtherNumber(entry.place, it.place) && isNearMatch(entry, it));
  }

  #ask(entry: Compared, alias: string, candidates: Indexed[]): string | undefined {
    const sites = candidates.filter((site, at) => candidates.findIndex(({ id }) => id === site.id) === at);
    if (sites.length === 0) return undefined;
    const options = sites.slice(0, MOST_OPTIONS).map((site) => {
      const km = kmApart(entry, site);
      const apart = km === undefined || km < 0.005 ? '' : ` (${distanceText(Math.round(km * 1000))} away)`;
      return { value: site.id, label: describe(this.#known.under(`id:${site.id}`)[0].place) + apart };
    });
    return this.#questions.ask({
      id: SITE_QUESTION + alias,
      text: `Which site is "${describe(entry.place)}"?`,
      options: [...options, { value: NEW_SITE, label: saysWhere(entry.place) ? 'A new site' : 'None of these' }],
    });
  }
}

export function saysWhere({ address, lat, x }: Place): boolean {
  return (address ?? lat ?? x) !== undefined;
}

function hasOtherNumber(a: Place, b: Place): boolean {
  return a.customerNo !== undefined && b.customerNo !== undefined && a.customerNo !== b.customerNo;
}

function only(sites: Indexed[]): Indexed | undefined {
  return sites.every(({ id }) => id === sites[0].id) ? sites.at(0) : undefined;
}

function nearest(entry: Compared, sites: Indexed[]): Indexed | undefined {
  return sites.sort((a, b) => (kmApart(entry, a) ?? 0) - (kmApart(entry, b) ?? 0)).at(0);
}

function describe({ customerNo, name, address, lat, lon }: Place): string {
  const where = address ?? (name === undefined && lat !== undefined ? `${lat}, ${lon ?? ''}` : undefined);
  return [customerNo, name, where].filter((part) => part !== undefined).join(', ');
}
