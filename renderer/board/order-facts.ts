import { clock, duration, goods, spans } from '../ui/format.ts';
import { type BoardOrder, siteName } from './day-index.ts';
import { STOP_NAMES, type StopView } from './route-view.ts';

export type Fact = [name: string, text: string];

/** What the selection panel lists for an order, and for the chosen stop if it is planned. */
export function orderFacts(order: BoardOrder, view?: StopView): Fact[] {
  const stop = view?.stop;
  const visit = stop?.type === 'pickup' || !order.delivery ? 'pickup' : 'delivery';
  const site = view?.number ? view.site : order.site;
  const facts: [string, string | undefined | false][] = [
    ...(view ? stopFacts(view) : []),
    ['Window', spans(order.windowSpans[visit])],
    ['Goods', stop?.quantity ? `${goods(stop.quantity)} (part ${stop.part})` : goods(order.quantity)],
    ['Leaves with', stop?.onBoard && (goods(stop.onBoard) || 'Nothing on board')],
    ['Ride limit', order.maxRideSeconds !== undefined && duration(order.maxRideSeconds)],
    ['Needs', [...(order.needs ?? []), ...(site?.needs ?? [])].join(', ')],
    ['Notes', [order.notes, site?.notes].filter(Boolean).join(' ')],
  ];
  return facts.filter((fact): fact is Fact => Boolean(fact[1]));
}

function stopFacts({ stop, vehicle, number, site }: StopView): Fact[] {
  const { type, start, end, arrive = start } = stop;
  const waits = start - arrive >= 60 ? ` (there at ${clock(arrive)})` : '';
  return [
    ['Vehicle', number ? `${vehicle.label}, stop ${number}` : `${vehicle.label}, at ${siteName(site)}`],
    [STOP_NAMES[type], `${spans([[start, end]])}${waits}`],
  ];
}
