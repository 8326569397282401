/** Gives sites their positions from their addresses. */
import { setImmediate as breathe } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Site } from '../../../solver/index.ts';
import type { Located } from '../../api.ts';
import type { Position } from '../geography.ts';
import type { AddressBook } from './address-book.ts';
import { findAddress } from './find-address.ts';
import { metresApart } from './metres.ts';

export type LocatedSite = Site & { located?: Located };

const LONGEST_TURN_MS = 12;
const SAME_PREMISES_METRES = 150;

/** It has an address and no position, or a position that was found for another address. */
export function needsLocating({ address, lat, x, located }: LocatedSite): boolean {
  if (!address?.trim() || x !== undefined) return false;
  return lat === undefined || (located !== undefined && located.address !== address);
}

/** The median position of those sites that have one. */
export function centreOf(sites: Iterable<Site>): Position | undefined {
  const placed = [...sites].filter((site): site is Site & Position => site.lat !== undefined && site.lon !== undefined);
  const median = (key: keyof Position): number => placed.map((it) => it[key]).sort((a, b) => a - b)[placed.length >> 1];
  return placed.length > 0 ? { lat: median('lat'), lon: median('lon') } : undefined;
}

/**
 * The same sites, in which each that needs it has gained `located`, and a position if one was found. Where a street is
 * in several towns, the one nearest to the other sites is taken, with a doubt; `near` stands in if no site is placed.
 */
export async function locateSites<Given extends LocatedSite>(
  book: AddressBook,
  sites: Given[],
  near?: Position,
): Promise<(Given & LocatedSite)[]> {
  const result = [...sites];
  let turnStart = performance.now();
  async function locate(wanted: (index: number) => boolean, centre: Position | undefined): Promise<void> {
    for (const [index, site] of sites.entries()) {
      if (!wanted(index)) continue;
      result[index] = locateSite(book, site, centre);
      if (performance.now() - turnStart < LONGEST_TURN_MS) continue;
      await breathe();
      turnStart = performance.now();
    }
  }

  const known = centreOf(sites.filter((site) => !needsLocating(site))) ?? near;
  await locate((index) => needsLocating(sites[index]), known);
  if (known) return result;
  // With nothing to go by at first, the addresses that were sure now show where the depot works.
  const isDoubted = (index: number): boolean =>
    result[index].located?.doubt !== undefined && needsLocating(sites[index]);
  const learnt = centreOf(result.filter((_, index) => !isDoubted(index)));
  if (learnt) await locate(isDoubted, learnt);
  return result;
}

function locateSite<Given extends LocatedSite>(book: AddressBook, site: Given, near: Position | undefined): Given {
  const { lat, lon, ...unplaced } = site;
  const address = site.address ?? '';
  const { best, doubt, candidates } = findAddress(book, address, { near, name: site.name });
  if (site.located?.by === 'hand' && lat !== undefined && lon !== undefined) {
    // The address may only have been tidied, so a pin that someone set stays until someone moves it.
    const isBorneOut = best?.grade === 'house' && metresApart(best, { lat, lon }) < SAME_PREMISES_METRES;
    const changed = { doubt: 'The address has changed, and the pin is still where it was.', candidates };
    return { ...site, located: { address, by: 'hand', ...(!isBorneOut && changed) } };
  }
  const located: Located = {
    address,
    by: 'map',
    ...(best && { grade: best.grade, label: best.label }),
    ...(doubt && { doubt, candidates }),
  };
  return { ...unplaced, ...(best && { lat: best.lat, lon: best.lon }), located } as Given;
}

/**
 * An edited site, with `located` made true of it again. Coordinates that were typed or imported overrule a look-up,
 * and coordinates that an edit of the address has left behind count as a pin that was set for the old address.
 */
export function afterEdit<Given extends LocatedSite>(before: LocatedSite | undefined, site: Given): Given {
  if (!before || !isDeepStrictEqual(before.located, site.located) || site.lat === undefined) return site;
  const { located, ...rest } = site;
  if (site.lat !== before.lat || site.lon !== before.lon) return rest as Given;
  const isReaddressed = !located && before.address && site.address && before.address !== site.address;
  return isReaddressed ? { ...site, located: { address: before.address, by: 'hand' } } : site;
}
