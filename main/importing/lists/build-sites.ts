import type { SiteRecord } from '../../api/records.ts';
import { parseTags } from '../cells/words.ts';
import type { SiteField } from '../columns/site-fields.ts';
import { readStretches } from '../rows/details.ts';
import { buildEach, type Rows } from '../rows/read-rows.ts';
import { idReader } from '../rows/unique-ids.ts';
import { withoutBlanks } from '../rows/without-blanks.ts';
import { MAIN_PLACE, Places, type PlaceOptions } from '../sites/places.ts';
import { readHandOver, readSiteDetails, readWindows, vehicleList } from './visits.ts';

/** A site for each row, and then those at which goods are handed over. */
export function buildSites(file: Rows<SiteField>, options: PlaceOptions): Places {
  const places = new Places(file, options, true);
  const vehicles = vehicleList(options.known);
  const readNumber = idReader<SiteField>('customerNo', 'site');

  const meetings = buildEach(file.rows, file.errors, (row) => {
    if (row.has('customerNo')) readNumber(row);
    const place = places.read(row, MAIN_PLACE);
    if (places.book.wasMerged(place, row.line('customerNo'))) {
      row.layout.notices.add('passed over, since this site has been merged into another.', row.number);
      return { row };
    }
    const earlier = places.rowsOf.get(place.id)?.at(0);
    if (earlier)
      throw row.error(
        row.has('name') ? 'name' : 'address',
        `This is the site of row ${earlier} again. Keep one of the two.`,
      );
    const details = readSiteDetails(row);
    const handOver = readHandOver(row, places, vehicles);
    if (handOver?.site.id === place.id)
      throw row.error('viaName', 'A hand-over takes place somewhere else. Name another site.');
    const site: SiteRecord = {
      ...place,
      phone: row.line('phone'),
      ...details,
      open: details.open?.length ? details.open : row.windowBetween('openFrom', 'openTo'),
      closed: readStretches(row, 'closed'),
      defaults: withoutBlanks({
        windows: readWindows(row),
        seconds: row.duration('service', 'minutes'),
        tags: row.read('tags', parseTags),
        vehicles: row.read('vehicles', vehicles),
        via: handOver?.via,
      }),
    };
    places.add(site, row);
    return { row, site: handOver?.site };
  });
  for (const { row, site } of meetings) if (site) places.add(site, row);
  return places;
}
