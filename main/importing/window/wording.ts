/** Entries, and the differences between them, in a few words each. */
import { clockText, countText, durationText, numberText, toSeconds, type Window } from '../../../solver/index.ts';
import type {
  DriverRecord,
  OrderRecord,
  SiteRecord,
  StandingOrder,
  StandingRoute,
  VehicleRecord,
} from '../../api/records.ts';
import { HORIZON_SECONDS } from '../cells/time.ts';
import { WEEKDAYS, weekdaysText } from '../cells/weekdays.ts';
import { groupBy } from '../rows/read-rows.ts';
import type { Difference } from './merge.ts';

/** An entry of any list, of which each has only some of these members. */
export type AnyEntry = { id: string; week?: unknown[] } & Partial<
  Omit<OrderRecord & SiteRecord & VehicleRecord & DriverRecord & StandingOrder & StandingRoute, 'week'>
>;
export type SiteName = (id: string) => string;

const SITE_KEYS = new Set(['site', 'sites', 'start', 'end', 'depot', 'depots']);
const LABELS = new Map(
  Object.entries({
    seconds: 'service time',
    windows: 'window',
    open: 'hours',
    week: 'by weekday',
    customerNo: 'customer number',
    sites: 'calls',
    vehicles: 'allowed vehicles',
    notVehicles: 'barred vehicles',
    via: 'hand-over',
    maxRideSeconds: 'ride limit',
    loadSeconds: 'loading time',
    setupSeconds: 'set-up time',
    maxSeconds: 'max duration',
    maxTrips: 'trips',
  }),
);

export function entryText(entry: AnyEntry, siteName: SiteName): string {
  const { pickup, delivery, lat, lon, lines, start, sites, vehicle } = entry;
  const visit = (it: OrderRecord['pickup']): string | undefined =>
    it && [siteName(it.site), ...(it.windows ?? []).map(windowText)].join(' ');
  const show = (key: keyof AnyEntry): string | undefined =>
    entry[key] === undefined ? undefined : valueText(key, entry[key], siteName);
  return [
    [pickup && `from ${visit(pickup) ?? ''}`, pickup && delivery && 'to', visit(delivery)].filter(Boolean).join(' '),
    start && siteName(start),
    entry.address ?? (lat !== undefined && `${lat}, ${lon ?? ''}`),
    ...(['quantity', 'capacity', 'shift', 'open', 'week', 'needs'] as const).map(show),
    entry.weekdays && weekdaysText(entry.weekdays),
    lines && countText(lines.length, 'line'),
    sites ? countText(sites.length, 'call') : vehicle,
  ]
    .filter(Boolean)
    .join(' · ');
}

export function changeText(changed: Difference[], siteName: SiteName): string {
  return differencesText(changed, siteName, (label, stored, said) =>
    stored === said ? `${label} changed` : `${label}: ${stored} → ${said}`,
  );
}

export function keptText(kept: Difference[], siteName: SiteName): string {
  return differencesText(kept, siteName, (label, stored, said) => `${label} stays ${stored} (the file has ${said})`);
}

function differencesText(
  differences: Difference[],
  siteName: SiteName,
  phrase: (label: string, stored: string, said: string) => string,
): string {
  const phrases = differences.map(({ path, stored, said }) => {
    const key = path[path.length - 1];
    const isOwnName = ['quantity', 'capacity', 'facts'].includes(path[0]);
    const name = isOwnName ? key : (LABELS.get(key) ?? key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
    const label = path.length > 1 && ['pickup', 'cost'].includes(path[0]) ? `${path[0]} ${name}` : name;
    const [first, second] = [stored, said].map((value) => valueText(isOwnName ? '' : key, value, siteName));
    return phrase(label, first, second);
  });
  return phrases.join('; ');
}

function valueText(key: string, value: unknown, siteName: SiteName): string {
  if (value === undefined || value === null) return 'none';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number') return /seconds$/i.test(key) ? durationText(value) : numberText(value);
  if (typeof value === 'string') return SITE_KEYS.has(key) ? siteName(value) : value;
  if (!Array.isArray(value)) {
    const isQuantity =
      Object.values(value).every((member) => typeof member === 'number') && !['rest', 'late'].includes(key);
    const members = Object.entries(value).map(([inner, member]) =>
      isQuantity ? `${numberText(member as number)} ${inner}` : valueText(inner, member, siteName),
    );
    return members.join(', ');
  }
  if (key === 'position') return value.join(', ');
  if (key === 'lines' || key === 'sites') return String(value.length);
  if (key === 'weekdays') return weekdaysText(value as number[]);
  if (key === 'week') return weekText(value, siteName);
  const isWindow =
    value.length === 2 &&
    value.every((end) => typeof end === 'number' || (typeof end === 'string' && /^\d+:\d\d/.test(end)));
  return isWindow ? windowText(value as Window) : value.map((item) => valueText(key, item, siteName)).join(', ');
}

function weekText(week: unknown[], siteName: SiteName): string {
  const texts = week.map((day) => (day === null || typeof day === 'string' ? undefined : valueText('', day, siteName)));
  const alike = groupBy([...WEEKDAYS.keys()], (day) => texts[day]);
  return [...alike].map(([text, days]) => `${weekdaysText(days)} ${text}`).join('; ') || 'no day';
}

/** An open end is written as midnight, or as the end of the second day. */
function windowText(window: Window): string {
  const [from, to] = window.map(toSeconds);
  if (from === 0) return `by ${clockText(to)}`;
  return to >= HORIZON_SECONDS ? `from ${clockText(from)}` : `${clockText(from)}–${clockText(to)}`;
}
