/** The sheets that bring several vehicles together: who is at which dock, and who meets whom. */
import { countText, durationText, nameOf, type Site, type Vehicle } from '../../solver/index.ts';
import type { Sheet } from './document.ts';
import { html, type Content } from './html.ts';
import { groupHandOvers, totalGoods, type Entry, type Itinerary } from './itinerary.ts';
import { dotted, goodsLines, NOTABLE_WAIT_SECONDS, table, walls, whereabouts, type Column } from './pieces.ts';
import { crewName, siteName, type Wording } from './wording.ts';

const DOCK_COLUMNS: Column[] = [
  ['From', 22],
  ['Until', 22],
  ['Dock', 13],
  ['Vehicle', 38],
  ['Work'],
  ['Goods', 32],
  ['Done', 12],
];
const MEETING_COLUMNS: Column[] = [['Time', 24], ['Place', 42], ['From', 30], ['To', 30], ['Orders'], ['Goods', 26]];
/** A row never splits, so it must stay well within a page. */
const ORDERS_PER_ROW = 24;

interface Booking {
  itinerary: Itinerary;
  entries: Entry[];
}

const byTime = (a: Booking, b: Booking): number => a.entries[0].stop.start - b.entries[0].stop.start;

/** A sheet for each site at which docks are booked. */
export function dockSchedules(itineraries: Itinerary[], words: Wording): Sheet[] {
  const bySite = new Map<Site, Booking[]>();
  for (const itinerary of itineraries) {
    for (const entries of groupHandOvers(itinerary.entries)) {
      const [{ site, stop }] = entries;
      if (site && stop.dock !== undefined) bySite.set(site, [...(bySite.get(site) ?? []), { itinerary, entries }]);
    }
  }
  return [...bySite].map(([site, bookings]) => ({
    title: siteName(site),
    subtitle: `Dock schedule · ${countText(site.docks ?? 1, 'dock')}`,
    footer: `Dock schedule · ${siteName(site)}`,
    body: table(
      DOCK_COLUMNS,
      bookings.sort(byTime).map((booking) => dockRow(booking, words)),
    ),
  }));
}

function dockRow({ itinerary: { vehicle, trips }, entries }: Booking, words: Wording): Content[] {
  const [first] = entries;
  const { stop, trip, order } = first;
  const orders = entries.length > 1 ? countText(entries.length, 'order') : `order ${order?.id ?? ''}`;
  const verbs: Partial<Record<string, string>> = {
    delivery: 'Deliver',
    pickup: 'Collect',
    give: 'Hand over',
    take: 'Take over',
  };
  const loading = trip ? `Load${trips.length > 1 ? ` trip ${trip.number}` : ''}` : 'Unload';
  return [
    html`<p class="clock">${words.time(stop.start)}</p>`,
    words.time(entries[entries.length - 1].stop.end),
    html`<p class="clock">${stop.dock}</p>`,
    html`<p class="name"><bdi>${nameOf(vehicle)}</bdi></p>
      <p class="small"><bdi>${vehicle.driver}</bdi></p>`,
    [html`<p>${stop.type === 'load' ? loading : `${verbs[stop.type]} ${orders}`}</p>`, walls(first)],
    goodsLines(totalGoods(entries), words),
    html`<span class="box"></span>`,
  ];
}

/** One sheet, if any goods change vehicles. With `vehicles`, only the meetings that they attend. */
export function rendezvousSheets(itineraries: Itinerary[], words: Wording, vehicles?: string[]): Sheet[] {
  const meetings = itineraries
    .flatMap((itinerary) =>
      groupHandOvers(itinerary.entries, ORDERS_PER_ROW).map((entries) => ({ itinerary, entries })),
    )
    .filter(({ entries: [{ stop }] }) => stop.type === 'give')
    .filter(
      ({ itinerary, entries }) =>
        vehicles?.some((id) => id === itinerary.vehicle.id || id === entries[0].partner?.vehicle.id) ?? true,
    );
  if (meetings.length === 0) return [];
  const body = table(
    MEETING_COLUMNS,
    meetings.sort(byTime).map((meeting) => meetingRow(meeting, words)),
  );
  return [{ title: 'Rendezvous', subtitle: countText(meetings.length, 'hand-over'), footer: 'Rendezvous', body }];
}

function meetingRow({ itinerary, entries }: Booking, words: Wording): Content[] {
  const [{ stop, site, order, partner }] = entries;
  const isDrop = order?.via?.mode === 'drop';
  const presence = ({ start, arrive = start }: Entry['stop']): Content => {
    const wait = start - arrive - (site?.setupSeconds ?? 0);
    return [
      html`<p class="small">there ${words.time(arrive)}</p>`,
      wait >= NOTABLE_WAIT_SECONDS && html`<p class="small">waits ${durationText(wait)}</p>`,
    ];
  };
  const party = (vehicle: Vehicle): Content => html`<p class="key"><bdi>${crewName(vehicle)}</bdi></p>`;
  const collection = ({ partner: taker }: Entry): string | false =>
    isDrop && taker !== undefined && words.time(taker.stop.start);
  return [
    html`<p class="clock">${words.time(stop.start)}</p>
      <p class="small">until ${words.time(entries[entries.length - 1].stop.end)}</p>`,
    [
      html`<p class="name"><bdi>${siteName(site)}</bdi></p>`,
      whereabouts(site, siteName(site)),
      isDrop && html`<p class="small">Left there, to be collected at the times shown</p>`,
    ],
    [party(itinerary.vehicle), presence(stop)],
    partner ? [party(partner.vehicle), !isDrop && presence(partner.stop)] : 'No one yet',
    entries.map(
      (entry) => html`<p class="small tick">${dotted([entry.order?.id, entry.order?.name, collection(entry)])}</p>`,
    ),
    goodsLines(totalGoods(entries), words),
  ];
}
