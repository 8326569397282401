import { clock, delay, duration, goods, money, spans, windows } from '../../ui/format.ts';
import { type BoardOrder, siteName } from '../day-index.ts';
import { rideEnds, slackText } from '../rides.ts';
import { STOP_NAMES, type StopView } from '../route-view.ts';

export type Fact = [name: string, text: string];

/** What the selection panel lists for an order, and for the chosen one of its `stops` if it is planned. */
export function orderFacts(order: BoardOrder, view?: StopView, stops?: StopView[]): Fact[] {
  const stop = view?.stop;
  const visit = stop?.type === 'pickup' || stop?.type === 'delivery' ? stop.type : order.customerVisit;
  const site = view?.number ? view.site : order.site;
  const slack = rideEnds(stops)
    .slice(0, 1)
    .map((end) => slackText(end.stop.rideSlackSeconds));
  const facts: [string, string | undefined | false][] = [
    ...(view ? stopFacts(view) : []),
    ['Window', windows(order.windowSpans[visit])],
    ['Goods', stop?.quantity ? `${goods(stop.quantity)} (part ${stop.part})` : goods(order.quantity)],
    ['Leaves with', stop?.onBoard && (goods(stop.onBoard) || 'Nothing on board')],
    ['Ride limit', order.maxRideSeconds !== undefined && [duration(order.maxRideSeconds), ...slack].join(', ')],
    ['Optional', order.value !== undefined && `Leaving it out costs ${money(order.value)}`],
    ['Needs', [...(order.needs ?? []), ...(site?.needs ?? [])].join(', ')],
    ['Notes', [order.notes, site?.notes].filter(Boolean).join(' ')],
  ];
  return facts.filter((fact): fact is Fact => Boolean(fact[1]));
}

function stopFacts(view: StopView): Fact[] {
  const { stop, vehicle, number, site } = view;
  return [
    ['Vehicle', number ? `${vehicle.label}, stop ${number}` : `${vehicle.label}, at ${siteName(site)}`],
    [STOP_NAMES[stop.type], timesOf(view)],
  ];
}

export function timesOf({ stop: { start, end, arrive = start, dock, lateSeconds } }: StopView): string {
  return [
    end > start ? spans([[start, end]]) : clock(start),
    start - arrive >= 60 ? ` (there at ${clock(arrive)})` : '',
    dock ? `, dock ${dock}` : '',
    lateSeconds ? `, ${delay(lateSeconds)} late` : '',
  ].join('');
}
