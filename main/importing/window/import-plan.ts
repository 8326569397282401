/** All that an import would change, worked out before anything is written. */
import { countText, LIMITS, listText, nameOf, numberText, type Order } from '../../../solver/index.ts';
import type { ImportChoices } from '../../api/importing.ts';
import { dayText } from '../../depot/calendar.ts';
import { commoditiesOf } from '../../depot/day/orders.ts';
import { readRecords, type Scope } from '../../depot/write.ts';
import type { Reader } from '../../store/reader.ts';
import type { SaidList } from '../records.ts';
import { dayChanges, saidOfDay, type DayChanges, type Intake } from './day-changes.ts';
import { listChanges, MAIN_LISTS, siteChanges, type ListChanges } from './depot-changes.ts';
import { saidOfDepot } from './knowledge.ts';
import { layoutId } from './layouts.ts';
import { overlap } from './made-ids.ts';
import type { Reading } from './read-file.ts';

export interface ImportPlan {
  days: DayChanges[];
  /** The main list first, and the sites last. */
  lists: ListChanges[];
  earlier: string[];
  replaces: string | null;
  refusal?: string;
  notices: string[];
}

/** How much of an earlier file this one must repeat to be taken for its new version, with its name and with another. */
const REPEATS = { sameName: 0.5, otherName: 0.8 };

export function planImport(
  reader: Reader,
  scope: Scope,
  file: string,
  reading: Reading,
  choices: ImportChoices,
): ImportPlan {
  const { content, madeIds, shown } = reading;
  const dated = (content.days ?? [])
    .map((day) => ({ ...day, date: day.date ?? scope.date }))
    .sort((a, b) => a.date.localeCompare(b.date));
  const rivals: [Order[], SaidList[]][] =
    shown.list === 'orders'
      ? dated.map(({ date, orders }) => [orders, saidOfDay(reader, date)])
      : [
          [
            content.standingOrders ?? [],
            saidOfDepot(reader, scope.date, MAIN_LISTS[shown.list]).filter((it) => it.layout.startsWith(shown.list)),
          ],
        ];
  const earlier = [...new Set(rivals.flatMap(([, lists]) => lists.map((list) => list.file)))];
  const repeated = rivals.flatMap(([orders, lists]) =>
    lists.filter(
      (it) => overlap(it.entries, orders, madeIds) >= (it.file === file ? REPEATS.sameName : REPEATS.otherName),
    ),
  );
  const meant = choices.replaces === undefined ? repeated.at(-1)?.file : choices.replaces;
  const replaces = earlier.find((name) => name === meant) ?? null;

  const stored = readRecords(reader, scope.date, 'sites');
  const fromFile = new Map(content.sites?.map((site) => [site.id, site]));
  const siteOf = (id: string): { name?: string; address?: string; customerNo?: string } =>
    stored.get(id) ?? fromFile.get(id) ?? {};
  const badNames = new Set(reading.namesInBadRows);
  const intake: Intake = {
    file,
    layout: layoutId(reading.layout),
    replaces,
    overrules: choices.overrules ?? false,
    madeIds,
    siteName: (id) => siteOf(id).name ?? siteOf(id).address ?? siteOf(id).customerNo ?? id,
    isInBadRow({ id, name, customerNo, delivery }) {
      const site = madeIds && delivery ? siteOf(delivery.site) : {};
      return [id, name, customerNo, site.name, site.customerNo].some((it) => it !== undefined && badNames.has(it));
    },
  };

  const days = dated.map((day) => dayChanges(reader, day, intake));
  const lists = listChanges(reader, scope, content, intake);
  const written =
    shown.list === 'sites' ? undefined : [...days.map(({ ledger }) => ({ list: 'orders' as const, ledger })), ...lists];
  if (content.sites) lists.push(siteChanges(reader, scope, content.sites, intake, written));
  const plan = { days, lists, earlier, replaces };
  return { ...plan, refusal: pastLimits(reader, scope, plan), notices: noticesOf(reader, scope, reading, plan) };
}

function pastLimits(
  reader: Reader,
  { date }: Scope,
  { days, lists }: Pick<ImportPlan, 'days' | 'lists'>,
): string | undefined {
  const tooMany = (what: string, count: number, noun: 'order' | 'site' | 'vehicle'): string | undefined => {
    const most = LIMITS[`${noun}s`];
    return count > most
      ? `${what} would have ${countText(count, noun)}, and the limit is ${numberText(most)}.`
      : undefined;
  };
  for (const day of days) {
    const orders = new Map(reader.entries({ list: 'orders', date: day.date }));
    for (const id of day.ledger.removals) orders.delete(id);
    for (const order of day.ledger.puts) orders.set(order.id, order);
    const sites = new Set(
      [...orders.values()].flatMap(({ pickup, delivery }) => [pickup?.site ?? [], delivery?.site ?? []].flat()),
    );
    const refusal = tooMany(dayText(day.date), orders.size, 'order') ?? tooMany(dayText(day.date), sites.size, 'site');
    if (refusal) return refusal;
  }
  const after = (list: 'vehicles' | 'standingOrders'): number => {
    const tally = lists.find((it) => it.list === list)?.ledger.tally;
    return tally ? readRecords(reader, date, list).size + tally.new - tally.gone : 0;
  };
  return tooMany('The fleet', after('vehicles'), 'vehicle') ?? tooMany('A day', after('standingOrders'), 'order');
}

function noticesOf(
  reader: Reader,
  scope: Scope,
  { content, shown }: Reading,
  plan: Pick<ImportPlan, 'days' | 'lists'>,
): string[] {
  const notices: string[] = [];
  const fleet = readRecords(reader, scope.date, 'vehicles');
  const orders = [...(content.days ?? []).flatMap((day) => day.orders), ...(content.standingOrders ?? [])];
  const weekly = content.standingOrders?.flatMap(({ week }) => week ?? []) ?? [];
  const limited = commoditiesOf(fleet.values());
  const used = new Set([...orders.map(({ quantity }) => quantity), ...weekly].flatMap((it) => Object.keys(it ?? {})));
  const unlimited = limited.size === 0 ? [] : [...used].filter((commodity) => !limited.has(commodity));
  if (unlimited.length > 0) {
    notices.push(
      `No vehicle has a capacity in ${listText(unlimited, 'or')}. The fleet counts in ${listText([...limited])}: convert the column, or give vehicles that capacity.`,
    );
  }

  const room = (commodity: string): number =>
    Math.max(
      ...[...fleet.values()].map(
        ({ capacity, partition }) =>
          capacity?.[commodity] ?? (partition?.commodities.includes(commodity) ? partition.total : 0),
      ),
    );
  const most = new Map([...limited].map((commodity) => [commodity, room(commodity)]));
  const oversized = orders.filter(
    (it) =>
      !it.splittable &&
      Object.entries(it.quantity ?? {}).some(([name, amount]) => amount > (most.get(name) ?? Infinity)),
  );
  if (oversized.length > 0) {
    notices.push(
      `${countText(oversized.length, 'order')}, such as ${oversized[0].id}, may be more than any vehicle holds. See that the amounts are in the fleet's units.`,
    );
  }

  const rounds = [...(content.days ?? []).flatMap((day) => day.routes), ...(content.standingRoutes ?? [])];
  const named = [...rounds.map(({ vehicle }) => vehicle), ...orders.flatMap(({ vehicles }) => vehicles ?? [])];
  const missing = [...new Set(named)].filter((id) => !fleet.has(id));
  if (missing.length > 0) notices.push(`Not in the fleet yet: ${listText(missing.slice(0, 10))}.`);
  for (const { date } of plan.days.filter(({ routes }) => routes?.some(({ vehicle }) => fleet.has(vehicle)))) {
    notices.push(`The file's rounds become the plan of ${dayText(date)}. Optimise to compare them with the planner's.`);
  }

  const unplaced = plan.lists
    .flatMap(({ list, ledger }) => (list === 'sites' ? ledger.puts : []))
    .filter((it) => (it.lat ?? it.x) === undefined);
  if (unplaced.length > 0) {
    const names = unplaced.length === 1 ? `${nameOf(unplaced[0])} has` : `${numberText(unplaced.length)} sites have`;
    notices.push(
      `${names} an address and no position. Addresses are looked up on the map, once one is added under Settings.`,
    );
  }
  if (shown.list !== 'orders' && scope.date < scope.today)
    notices.push('Days before today keep the lists that they had.');
  return notices;
}
