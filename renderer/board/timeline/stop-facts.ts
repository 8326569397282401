/** What a hover card, or a screen reader, says of a stop. */
import type { Span } from '../../../main/api.ts';
import type { Quantity } from '../../../solver/format/problem.ts';
import { toSpan } from '../../../solver/format/time.ts';
import { clock, count, delay, duration, goods, spans, windows } from '../../ui/format.ts';
import { type BoardOrder, siteName } from '../day-index.ts';
import { isHandOver } from '../hand-overs.ts';
import { slackText } from '../rides.ts';
import type { RouteView, StopView } from '../route-view.ts';
import { sumOfGoods } from '../totals.ts';

export function titleOf(stops: StopView[]): string {
  const [first] = stops;
  if (stops.length > 1 && isHandOver(first))
    return `Hand-over at ${siteName(first.site)}, ${count(stops.length, 'order')}`;
  const numbers = stops.flatMap(({ number }) => number ?? []).join(', ');
  return `${numbers ? `${numbers}. ` : ''}${first.stop.type === 'pickup' ? 'Collect: ' : ''}${first.label}`;
}

/** Stops that follow straight on are one stretch. */
function stretchOf(stops: StopView[]): string {
  const [{ start }, { end }] = [stops[0].stop, stops[stops.length - 1].stop];
  return clock(start) === clock(end) ? clock(start) : spans([[start, end]]);
}

/** Without units, since a partition counts all its goods in the same. */
export function partitionText(walls: Quantity): string {
  return Object.entries(walls)
    .filter(([, amount]) => amount > 0)
    .map(([commodity, amount]) => `${amount} ${commodity}`)
    .join(' | ');
}

/** When the stop may start: the order's windows, else the site's opening hours. Without a stop, the order's main visit. */
export function windowsOf(order: BoardOrder | undefined, view?: StopView): Span[] {
  const type = view?.stop.type ?? order?.customerVisit;
  if (!order || (type !== 'pickup' && type !== 'delivery')) return [];
  const own = order.windowSpans[type];
  return own.length > 0 ? own : ((view?.site ?? order.site)?.open?.map(toSpan) ?? []);
}

/** All that these stops' orders, or their parts, come to. */
export function goodsOf(stops: StopView[]): string {
  return goods(sumOfGoods(stops.map(({ stop, order }) => stop.quantity ?? order?.quantity)));
}

/** Short enough to be read out for every stop. */
export function summaryOf(stops: StopView[], isLocked: boolean, isFaulty: boolean): string {
  const [{ stop }] = stops;
  return [
    titleOf(stops),
    stretchOf(stops),
    stop.recorded && (stop.failed === undefined ? 'done' : 'failed'),
    stop.waitSeconds && `waits ${delay(stop.waitSeconds)}`,
    stop.lateSeconds && `${delay(stop.lateSeconds)} late`,
    stop.rideSlackSeconds !== undefined && `ride limit ${slackText(stop.rideSlackSeconds)}`,
    isLocked && 'locked',
    isFaulty && 'breaks a rule',
  ]
    .filter(Boolean)
    .join(', ');
}

export function factsOf(stops: StopView[], route: RouteView | undefined): [term: string, value: string][] {
  const [{ stop, order, vehicle, trip }] = stops;
  const { type, waitSeconds, dockWaitSeconds, partnerWaitSeconds, lateSeconds, rideSlackSeconds } = stop;
  const causes = [
    dockWaitSeconds && `${delay(dockWaitSeconds)} for a dock`,
    partnerWaitSeconds && `${delay(partnerWaitSeconds)} for the other vehicle`,
  ].filter(Boolean);
  const walls = type === 'load' || type === 'start' ? route?.route.partitions?.[trip - 1] : undefined;
  const facts: [string, string | number | false | undefined][] = [
    [stop.recorded && stop.failed === undefined ? 'Done' : 'Time', stretchOf(stops)],
    ['Failed', stop.failed],
    ['Collects', stop.stranded !== undefined && 'stranded goods'],
    ['Vehicle', [vehicle.label, vehicle.driver].filter(Boolean).join(', ')],
    ['Shift', type === 'start' && vehicle.shiftSpan && spans([vehicle.shiftSpan])],
    ['Window', windows(windowsOf(order, stops[0]))],
    ['Waits', waitSeconds && `${delay(waitSeconds)}${causes.length > 0 ? ` (${causes.join(', ')})` : ''}`],
    ['Late', lateSeconds && delay(lateSeconds)],
    ['Dock', stop.dock],
    [stop.part ? `Part ${stop.part}` : 'Goods', goodsOf(stops)],
    ['Leaves with', goods(stops[stops.length - 1].stop.onBoard)],
    ['Partition', walls && partitionText(walls)],
    [
      'Ride limit',
      rideSlackSeconds !== undefined && `${duration(order?.maxRideSeconds ?? 0)}, ${slackText(rideSlackSeconds)}`,
    ],
  ];
  return facts.flatMap(([term, value]) => (value ? [[term, `${value}`]] : []));
}
