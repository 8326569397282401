/** The rows of a run sheet's table. */
import { countText, durationText, nameOf, type Stop, type Vehicle } from '../../solver/index.ts';
import { html, type Content, type Markup } from './html.ts';
import { groupHandOvers, loadedFor, totalGoods, type Entry, type Itinerary } from './itinerary.ts';
import {
  dock,
  dotted,
  goodsLines,
  lineLists,
  NOTABLE_WAIT_SECONDS,
  notes,
  phoneOf,
  walls,
  warning,
  whereabouts,
} from './pieces.ts';
import { geoCode } from './qr-code.ts';
import { crewName, laterDay, numberRanges, siteName, type Wording } from './wording.ts';

/** A row never splits, so it must stay well within a page. */
const ORDERS_PER_HAND_OVER_ROW = 12;

interface Cells {
  kind: 'visit' | 'depot' | 'hand-over' | 'break';
  number?: number;
  time: Content;
  what: Content;
  goods?: Content;
}

export function stopRows(
  itinerary: Itinerary,
  words: Wording,
  withCodes: boolean,
  isShown?: (entry: Entry) => boolean,
): Markup[] {
  const groups = groupHandOvers(
    isShown ? itinerary.entries.filter(isShown) : itinerary.entries,
    ORDERS_PER_HAND_OVER_ROW,
  );
  return groups.flatMap((entries, index) => {
    const [entry] = entries;
    const before = groups[index - 1]?.[0];
    const isSameCall = entry.number !== undefined && before?.number !== undefined && before.site === entry.site;
    const { kind, number, time, what, goods } = isSameCall
      ? visitCells(entry, words, true)
      : cellsOf(entries, itinerary, words);
    const warnings = new Set(entries.flatMap((it) => it.warnings));
    const code = withCodes && !isSameCall && (kind === 'visit' || kind === 'hand-over') && geoCode(entry.site);
    const [lines, ...moreLines] = lineLists(entry, words);
    const outcome =
      entry.stop.failed !== undefined
        ? `Failed${entry.stop.failed && `: ${entry.stop.failed}`}`
        : entry.stop.recorded && kind === 'visit' && 'Done';
    return [
      html`<tr class="${kind}${isSameCall && ' same-call'}">
        <td class="number">${number}</td>
        <td class="time">${time}</td>
        <td>${code}${what}${lines}${[...warnings].map((text) => warning(words.message(text)))}</td>
        <td class="goods">${goods}</td>
        <td class="blank"></td>
        <td class="blank">${outcome}</td>
      </tr>`,
      ...moreLines.map(
        (more) =>
          html`<tr class="same-call">
            <td class="number"></td>
            <td></td>
            <td>${more}</td>
            <td></td>
            <td class="blank"></td>
            <td class="blank"></td>
          </tr>`,
      ),
    ];
  });
}

function cellsOf(entries: Entry[], itinerary: Itinerary, words: Wording): Cells {
  const [entry] = entries;
  const { stop } = entry;
  switch (stop.type) {
    case 'pickup':
    case 'delivery':
      return visitCells(entry, words);
    case 'give':
    case 'take':
      return handOverCells(entries, words);
    case 'load':
      return loadCells(entry, itinerary, words);
    case 'start':
    case 'end':
      return endCells(entry, itinerary, words);
    case 'break':
      return {
        kind: 'break',
        time: times(entry, words, stop.end),
        what: html`<p class="name">Break, ${durationText(stop.end - stop.start)}</p>`,
      };
  }
}

function visitCells(entry: Entry, words: Wording, isSameCall = false): Cells {
  const { stop, site, order, visit, partner, parts, lateSeconds } = entry;
  const name = siteName(site);
  const windows = visit?.windows?.map((window) => words.window(window)) ?? [];
  const hours = site?.open?.map((window) => words.window(window)) ?? [];
  const facts = [
    order?.id !== name && `Order ${order?.id ?? ''}`,
    order?.name !== name && order?.name !== order?.id && order?.name,
    parts !== undefined && `part ${stop.part ?? 1} of ${parts}`,
    entry.otherEnd !== undefined && `${stop.type === 'pickup' ? 'for' : 'from'} stop ${entry.otherEnd}`,
    !isSameCall && hours.length > 0 && `open ${hours.join(', ')}`,
  ];
  return {
    kind: 'visit',
    number: entry.number,
    time: [times(entry, words), windows.map((text) => html`<p class="window">${text}</p>`)],
    what: [
      !isSameCall && [html`<p class="name"><bdi>${name}</bdi>${dock(entry)}</p>`, whereabouts(site, name, false)],
      html`<p class="small">${dotted([isSameCall ? 'Also here' : phoneOf(site), ...facts])}</p>`,
      entry.strandedBy && !isSameCall && html`<p class="key">Take the goods off ${nameOf(entry.strandedBy)}</p>`,
      lateSeconds !== undefined && html`<p class="key">Planned ${durationText(lateSeconds)} late</p>`,
      partner && html`<p class="key">Two crews: work with ${crewName(partner.vehicle)}</p>`,
      entry.rideEndsAt !== undefined && html`<p class="key">${rideDeadline(entry, entry.rideEndsAt, words)}</p>`,
      !isSameCall && notes(site?.notes),
      notes(order?.notes),
    ],
    goods: [
      stop.type === 'pickup'
        ? html`<p><b class="collect">Collect</b></p>`
        : words.amounts(entry.goods).length === 0 && html`<p>Call</p>`,
      goodsLines(entry.goods, words),
      Boolean(entry.cash) && html`<p class="cash">Cash <span>${words.money(entry.cash ?? 0)}</span></p>`,
    ],
  };
}

function handOverCells(entries: Entry[], words: Wording): Cells {
  const [first] = entries;
  const { stop, site, order, partner } = first;
  const other = partner ? crewName(partner.vehicle) : 'another vehicle';
  const meets = order?.via?.mode === 'meet';
  const gives = stop.type === 'give';
  const titles = meets
    ? [`Hand over to ${other}`, `Take over from ${other}`]
    : [`Leave for ${other}`, `Collect what ${other} left`];
  const otherTimes = entries.flatMap((entry) => entry.partner?.stop ?? []).map((it) => (gives ? it.start : it.end));
  return {
    kind: 'hand-over',
    time: times(first, words, entries[entries.length - 1].stop.end),
    what: [
      html`<p class="name">${titles[gives ? 0 : 1]}${dock(first)}</p>`,
      html`<p>${meets ? 'Meet at' : 'At'} <bdi>${siteName(site)}</bdi></p>`,
      whereabouts(site, siteName(site)),
      !meets &&
        partner &&
        html`<p>
          ${gives ? `To be collected at ${words.time(Math.min(...otherTimes))}` : `There from ${words.time(Math.max(...otherTimes))}`}
        </p>`,
      entries.map(
        (entry) =>
          html`<p class="small tick">
            ${dotted([
              `Order ${entry.order?.id ?? ''}`,
              entry.order?.name,
              words.goods(entry.goods),
              entry.rideEndsAt !== undefined && rideDeadline(entry, entry.rideEndsAt, words),
            ])}
          </p>`,
      ),
      notes(site?.notes),
    ],
    goods: goodsLines(totalGoods(entries), words),
  };
}

function loadCells(entry: Entry, { entries, trips }: Itinerary, words: Wording): Cells {
  const { stop, site, trip } = entry;
  const isPreload = entries.indexOf(entry) < entries.findIndex((it) => it.stop.type === 'start');
  const carried = trip ? loadedFor(trip) : [];
  const isLoading = carried.length > 0 || stop.undelivered !== undefined;
  const verb = isPreload ? 'Preloaded' : isLoading ? (trip?.number === 1 ? 'Load' : 'Reload') : 'Unload';
  const numbers = carried.flatMap(({ number }) => number ?? []);
  const handed = carried.length - numbers.length;
  const purposes = [
    numbers.length > 0 && `${numbers.length > 1 ? 'stops' : 'stop'} ${numberRanges(numbers.sort((a, b) => a - b))}`,
    handed > 0 && `${countText(handed, 'order')} to hand over`,
  ].filter((purpose) => purpose !== false);
  const isNewPlace = entries.find((it) => it.stop.type === 'start')?.site !== site;
  return {
    kind: 'depot',
    time: times(entry, words, stop.end),
    what: [
      html`<p class="name">
        ${trip && trips.length > 1 && `Trip ${trip.number}: `}${verb} at <bdi>${siteName(site)}</bdi>${dock(entry)}
      </p>`,
      isNewPlace && [whereabouts(site, siteName(site)), notes(site?.notes)],
      isPreload && html`<p>Loaded before your shift begins</p>`,
      unloading(entry, words),
      purposes.length > 0 && html`<p>For ${purposes.join(', and ')}</p>`,
      walls(entry),
    ],
    goods: goodsLines(entry.goods, words),
  };
}

function endCells(entry: Entry, { vehicle, rescues }: Itinerary, words: Wording): Cells {
  const { stop, site } = entry;
  const isStart = stop.type === 'start';
  return {
    kind: 'depot',
    time: times(entry, words),
    what: [
      html`<p class="name">${isStart ? 'Start' : 'Finish'} at <bdi>${siteName(site)}</bdi></p>`,
      (isStart || (vehicle.end !== null && site?.id !== vehicle.start)) && [
        whereabouts(site, siteName(site)),
        notes(site?.notes),
      ],
      unloading(entry, words),
      !isStart && rescueLines(rescues, words),
      walls(entry),
    ],
  };
}

/** Who comes for the goods of a vehicle that has broken down, and when. */
function rescueLines(rescues: Itinerary['rescues'], words: Wording): Content {
  const byCaller = new Map<Vehicle, Stop[]>();
  for (const { vehicle, stop } of rescues.toSorted((a, b) => a.stop.start - b.stop.start))
    byCaller.set(vehicle, [...(byCaller.get(vehicle) ?? []), stop]);
  return [...byCaller].map(
    ([vehicle, stops]) =>
      html`<p class="key">
          ${words.time(stops[0].arrive ?? stops[0].start)}: <bdi>${crewName(vehicle)}</bdi> comes for
          ${countText(stops.length, 'order')}
        </p>
        <p class="small">${dotted(stops.map(({ order }) => order))}</p>`,
  );
}

function times({ stop }: Entry, words: Wording, until = stop.start): Content {
  const day = laterDay(stop.start);
  const arrive = stop.arrive ?? stop.start;
  const sameDay = (seconds: number): string => (laterDay(seconds) === day ? words.clock(seconds) : words.time(seconds));
  return [
    html`<p class="clock">${words.clock(stop.start)}${day && html` <span class="day">${day}</span>`}</p>`,
    until > stop.start && html`<p class="small">until ${sameDay(until)}</p>`,
    stop.start - arrive >= NOTABLE_WAIT_SECONDS && html`<p class="small">arrive ${sameDay(arrive)}</p>`,
  ];
}

function rideDeadline({ stop, order }: Entry, deadline: number, words: Wording): string {
  const action = !order?.delivery ? 'Unload' : stop.type === 'give' ? 'Due at the customer' : 'Deliver';
  const limit = `(ride limit ${durationText(order?.maxRideSeconds ?? 0)})`.replaceAll(' ', '\u00a0');
  return `${action} by ${words.time(deadline)} ${limit}`;
}

function unloading({ unloaded }: Entry, words: Wording): Content {
  return (
    unloaded &&
    html`<p>Unload what was collected${words.amounts(unloaded).length > 0 && ': '}${words.goods(unloaded)}</p>`
  );
}
