/** Routes for a sat-nav: each vehicle's stops as a route, and the roads between them as a track. */
import { InputError, nameOf } from '../../../solver/index.ts';
import { html as xml, type Content } from '../html.ts';
import { chosenItineraries, type Entry, type Itinerary } from '../itinerary.ts';
import type { PaperDay } from '../paper-day.ts';
import { legsOf } from '../route-line.ts';
import { siteName, Wording } from '../wording.ts';
import { xmlText } from './xml.ts';

export function toGpx(day: PaperDay): string {
  const all = chosenItineraries(day);
  const lost = all.flatMap(({ entries }) => entries).find(({ site }) => site && site.lat === undefined)?.site;
  if (lost) throw new InputError(`${siteName(lost)} has no latitude and longitude, which GPX needs.`);
  const words = new Wording(day);
  const routes = all.map(
    (itinerary) =>
      xml`<rte><name>${nameOf(itinerary.vehicle)}</name>\n${callsOf(itinerary).map((call) => point(call, words))}</rte>\n`,
  );
  const tracks = all.map((itinerary) => {
    const legs = legsOf(itinerary, day);
    const points = legs.flat().map(([lon, lat]) => xml`<trkpt lat="${lat.toFixed(6)}" lon="${lon.toFixed(6)}"/>\n`);
    return (
      legs.some((leg) => leg.length > 2) &&
      xml`<trk><name>${nameOf(itinerary.vehicle)}</name><trkseg>\n${points}</trkseg></trk>\n`
    );
  });
  const credit = tracks.some(Boolean) && day.mapCredit && xml`<metadata><desc>${day.mapCredit}</desc></metadata>\n`;
  const gpx = xml`<gpx version="1.1" creator="Waybill" xmlns="http://www.topografix.com/GPX/1/1">\n${credit}${routes}${tracks}</gpx>`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${xmlText(gpx.source)}\n`;
}

/** The first stop of each stay at a site. */
function callsOf({ entries }: Itinerary): Entry[] {
  return entries.filter(({ site }) => site).filter(({ site }, index, placed) => site !== placed[index - 1]?.site);
}

function point({ stop, site, number }: Entry, words: Wording): Content {
  const name = [number, siteName(site)].filter(Boolean).join(' ');
  const description = [words.time(stop.start), site?.address, site?.phone].filter(Boolean).join(', ');
  return xml`<rtept lat="${site?.lat?.toFixed(6)}" lon="${site?.lon?.toFixed(6)}"><name>${name}</name><desc>${description}</desc></rtept>\n`;
}
