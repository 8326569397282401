/** The rows of a run sheet's table. */
import { countText, durationText, type Quantity, type Site } from '../../solver/index.ts';
import { html, type Content, type Markup } from './html.ts';
import { isFromDepot, totalGoods, type Entry, type Itinerary } from './itinerary.ts';
import { clock, crewName, goodsText, goodsTexts, laterDay, siteName, timeText, windowText } from './wording.ts';

/** A shorter wait is not worth a line. */
const NOTABLE_WAIT_SECONDS = 300;
/** A row never splits, so it must stay well within a page. */
const ORDERS_PER_HAND_OVER_ROW = 12;

interface Cells {
  kind: 'visit' | 'depot' | 'hand-over' | 'break';
  number?: number;
  time: Content;
  what: Content;
  goods?: Content;
}

export function stopRows(itinerary: Itinerary): Markup[] {
  return groupHandOvers(itinerary.entries).map((entries) => {
    const { kind, number, time, what, goods } = cellsOf(entries, itinerary);
    const warnings = new Set(entries.flatMap((entry) => entry.warnings));
    return html`<tr class="${kind}">
      <td class="number">${number}</td>
      <td class="time">${time}</td>
      <td>${what}${[...warnings].map(warning)}</td>
      <td class="goods">${goods}</td>
      <td class="blank"></td>
      <td class="blank"></td>
    </tr>`;
  });
}

export function warning(message: string): Markup {
  return html`<p class="warning"><b>Warning:</b> ${message}</p>`;
}

/** Orders handed to or from one vehicle back to back are one event to the driver. */
function groupHandOvers(entries: Entry[]): Entry[][] {
  const groups: Entry[][] = [];
  for (const entry of entries) {
    const group = groups.at(-1) ?? [];
    const last = group.at(-1);
    const continues =
      (entry.stop.type === 'give' || entry.stop.type === 'take') &&
      last?.stop.type === entry.stop.type &&
      last.site === entry.site &&
      last.stop.dock === entry.stop.dock &&
      last.partner?.vehicle === entry.partner?.vehicle &&
      last.order?.via?.mode === entry.order?.via?.mode;
    if (continues && group.length < ORDERS_PER_HAND_OVER_ROW) group.push(entry);
    else groups.push([entry]);
  }
  return groups;
}

function cellsOf(entries: Entry[], itinerary: Itinerary): Cells {
  const [entry] = entries;
  const { stop } = entry;
  switch (stop.type) {
    case 'pickup':
    case 'delivery':
      return visitCells(entry);
    case 'give':
    case 'take':
      return handOverCells(entries);
    case 'load':
      return loadCells(entry, itinerary);
    case 'start':
    case 'end':
      return endCells(entry, itinerary);
    case 'break':
      return {
        kind: 'break',
        time: times(entry, stop.end),
        what: html`<p class="name">Break, ${durationText(stop.end - stop.start)}</p>`,
      };
  }
}

function visitCells(entry: Entry): Cells {
  const { stop, site, order, visit, partner, parts, lateSeconds } = entry;
  const name = siteName(site);
  const windows = visit?.windows?.map(windowText) ?? [];
  const hours = site?.open?.map(windowText) ?? [];
  const facts = [
    `Order ${order?.id ?? ''}`,
    order?.name !== name && order?.name,
    parts !== undefined && `part ${stop.part ?? 1} of ${parts}`,
    entry.otherEnd !== undefined && `${stop.type === 'pickup' ? 'for' : 'from'} stop ${entry.otherEnd}`,
    hours.length > 0 && `open ${hours.join(', ')}`,
  ];
  return {
    kind: 'visit',
    number: entry.number,
    time: [times(entry), windows.map((text) => html`<p class="window">${text}</p>`)],
    what: [
      html`<p class="name"><bdi>${name}</bdi>${dock(entry)}</p>`,
      whereabouts(site, name),
      html`<p class="small">${dotted(facts)}</p>`,
      lateSeconds !== undefined && html`<p class="key">Planned ${durationText(lateSeconds)} late</p>`,
      partner && html`<p class="key">Two crews: work with ${crewName(partner.vehicle)}</p>`,
      entry.rideEndsAt !== undefined && html`<p class="key">${rideDeadline(entry, entry.rideEndsAt)}</p>`,
      notes(site?.notes),
      notes(order?.notes),
    ],
    goods: [
      stop.type === 'pickup'
        ? html`<p><b class="collect">Collect</b></p>`
        : goodsTexts(entry.goods).length === 0 && html`<p>Call</p>`,
      goodsLines(entry.goods),
    ],
  };
}

function handOverCells(entries: Entry[]): Cells {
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
    time: times(first, entries[entries.length - 1].stop.end),
    what: [
      html`<p class="name">${titles[gives ? 0 : 1]}${dock(first)}</p>`,
      html`<p>${meets ? 'Meet at' : 'At'} <bdi>${siteName(site)}</bdi></p>`,
      whereabouts(site, siteName(site)),
      !meets &&
        partner &&
        html`<p>
          ${gives ? `To be collected at ${timeText(Math.min(...otherTimes))}` : `There from ${timeText(Math.max(...otherTimes))}`}
        </p>`,
      entries.map(
        (entry) =>
          html`<p class="small tick">
            ${dotted([
              `Order ${entry.order?.id ?? ''}`,
              entry.order?.name,
              goodsText(entry.goods),
              entry.rideEndsAt !== undefined && rideDeadline(entry, entry.rideEndsAt),
            ])}
          </p>`,
      ),
      notes(site?.notes),
    ],
    goods: goodsLines(totalGoods(entries)),
  };
}

function loadCells(entry: Entry, { entries, trips }: Itinerary): Cells {
  const { stop, site, trip } = entry;
  const isPreload = entries.indexOf(entry) < entries.findIndex((it) => it.stop.type === 'start');
  const carried = trip?.entries.filter(isFromDepot) ?? [];
  const verb = isPreload ? 'Preloaded' : carried.length > 0 ? (trip?.number === 1 ? 'Load' : 'Reload') : 'Unload';
  const numbers = carried.flatMap(({ number }) => number ?? []);
  const handed = carried.length - numbers.length;
  const purposes = [
    numbers.length > 0 && `${numbers.length > 1 ? 'stops' : 'stop'} ${numberRanges(numbers)}`,
    handed > 0 && `${countText(handed, 'order')} to hand over`,
  ].filter((purpose) => purpose !== false);
  const isNewPlace = entries.find((it) => it.stop.type === 'start')?.site !== site;
  return {
    kind: 'depot',
    time: times(entry, stop.end),
    what: [
      html`<p class="name">
        ${trip && trips.length > 1 && `Trip ${trip.number}: `}${verb} at <bdi>${siteName(site)}</bdi>${dock(entry)}
      </p>`,
      isNewPlace && [whereabouts(site, siteName(site)), notes(site?.notes)],
      isPreload && html`<p>Loaded before your shift begins</p>`,
      unloading(entry),
      purposes.length > 0 && html`<p>For ${purposes.join(', and ')}</p>`,
      walls(entry),
    ],
    goods: goodsLines(entry.goods),
  };
}

function endCells(entry: Entry, { vehicle }: Itinerary): Cells {
  const { stop, site } = entry;
  const isStart = stop.type === 'start';
  return {
    kind: 'depot',
    time: times(entry),
    what: [
      html`<p class="name">${isStart ? 'Start' : 'Finish'} at <bdi>${siteName(site)}</bdi></p>`,
      (isStart || (vehicle.end !== null && site?.id !== vehicle.start)) && [
        whereabouts(site, siteName(site)),
        notes(site?.notes),
      ],
      unloading(entry),
      walls(entry),
    ],
  };
}

function times({ stop }: Entry, until = stop.start): Content {
  const day = laterDay(stop.start);
  const arrive = stop.arrive ?? stop.start;
  const sameDay = (seconds: number): string => (laterDay(seconds) === day ? clock(seconds) : timeText(seconds));
  return [
    html`<p class="clock">${clock(stop.start)}${day && html` <span class="day">${day}</span>`}</p>`,
    until > stop.start && html`<p class="small">until ${sameDay(until)}</p>`,
    stop.start - arrive >= NOTABLE_WAIT_SECONDS && html`<p class="small">arrive ${sameDay(arrive)}</p>`,
  ];
}

/** Address and phone. Without an address, the position, which a sat-nav takes too. */
function whereabouts(site: Site | undefined, name: string): Content {
  const position =
    site?.lat !== undefined && site.lon !== undefined && `${site.lat.toFixed(5)}, ${site.lon.toFixed(5)}`;
  const parts = [site?.address ? site.address !== name && site.address : position, site?.phone && `Tel. ${site.phone}`];
  return parts.some(Boolean) && html`<p>${dotted(parts)}</p>`;
}

function rideDeadline({ stop, order }: Entry, deadline: number): string {
  const action = !order?.delivery ? 'Unload' : stop.type === 'give' ? 'Due at the customer' : 'Deliver';
  const limit = `(ride limit ${durationText(order?.maxRideSeconds ?? 0)})`.replaceAll(' ', '\u00a0');
  return `${action} by ${timeText(deadline)} ${limit}`;
}

function unloading({ unloaded }: Entry): Content {
  return (
    unloaded && html`<p>Unload what was collected${goodsTexts(unloaded).length > 0 && ': '}${goodsText(unloaded)}</p>`
  );
}

function walls(entry: Entry): Content {
  const partition = entry.trip?.opening === entry ? entry.trip.partition : undefined;
  const settings = Object.entries(partition ?? {}).map(([commodity, places]) => `${commodity}\u00a0${places}`);
  return settings.length > 0 && html`<p class="key">Partitions: ${dotted(settings)}</p>`;
}

function dock({ stop }: Entry): Content {
  return stop.dock !== undefined && html` <span class="dock">Dock ${stop.dock}</span>`;
}

function notes(text: string | undefined): Content {
  return text && html`<p class="notes" dir="auto">${text}</p>`;
}

function goodsLines(goods: Quantity): Content {
  return goodsTexts(goods).map((text) => html`<p>${text}</p>`);
}

/** Each part is isolated, so that right-to-left text does not pull its neighbours round. */
function dotted(parts: (string | false | undefined)[]): Content {
  return parts.filter(Boolean).map((part, index) => html`${index > 0 && ' · '}<bdi>${part}</bdi>`);
}

/** Rising numbers as "1–4, 6, 8–9". */
function numberRanges(numbers: number[]): string {
  const ranges: [number, number][] = [];
  for (const number of numbers) {
    const last = ranges.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else ranges.push([number, number]);
  }
  return ranges.map(([from, to]) => (from === to ? from : `${from}–${to}`)).join(', ');
}
