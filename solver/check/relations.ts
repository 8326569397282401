/** The rules between orders: `apart`, `together` and `lag`. */
import { isVisit } from '../format/catalogue.ts';
import type { ApartRule, LagRule, Order, TogetherRule } from '../format/problem.ts';
import { durationText, listText, nameOf } from '../format/wording.ts';
import { citing, type Inquiry, type Run } from './inquiry.ts';

export function checkRelations(inquiry: Inquiry): void {
  for (const rule of inquiry.catalogue.problem.rules ?? []) {
    if (rule.type === 'apart') checkApart(inquiry, rule);
    else if (rule.type === 'together') checkTogether(inquiry, rule);
    else if (rule.type === 'lag') checkLag(inquiry, rule);
  }
}

function checkApart(inquiry: Inquiry, rule: ApartRule): void {
  const listed = new Set(rule.orders);
  const isOn = (side: 0 | 1, order: Order): boolean =>
    rule.tags ? (order.tags?.includes(rule.tags[side]) ?? false) : listed.has(order.id);
  const runs: Iterable<Run> = rule.tags
    ? inquiry.runs.values()
    : new Set([...listed].flatMap((id) => inquiry.placed.get(id) ?? []).map(({ run }) => run));
  for (const { vehicle, orders, trips } of runs) {
    const groups =
      rule.scope === 'trip'
        ? trips.map(({ work }) => work.map((stop) => inquiry.catalogue.order(stop.order)))
        : [orders];
    for (const group of groups) {
      // Two of each side are enough to find two different orders, if there are any.
      const [ones, others] = ([0, 1] as const).map((side) =>
        [...new Set(group.filter((order) => isOn(side, order)))].slice(0, 2),
      );
      const pair = ones.flatMap((one) => others.filter((other) => other !== one).map((other) => [one, other])).at(0);
      if (!pair) continue;
      const when = rule.scope === 'trip' ? ' on one trip' : '';
      const message = `${nameOf(vehicle)} may not carry both ${listText(pair.map(nameOf))}${when}${citing(rule)}`;
      inquiry.fault('apart', message, vehicle.id, pair[1].id);
    }
  }
}

function checkTogether(inquiry: Inquiry, rule: TogetherRule): void {
  const visits = rule.orders.flatMap((id) => inquiry.placed.get(id) ?? []).filter(({ stop }) => isVisit(stop.type));
  const stray = visits.find(({ run }) => run !== visits[0].run);
  if (!stray) return;
  const orders = listText([...new Set([visits[0], stray].map(({ stop }) => inquiry.orderName(stop.order)))]);
  const vehicles = listText([visits[0], stray].map(({ run }) => nameOf(run.vehicle)));
  inquiry.fault(
    'together',
    `${orders} must go on one vehicle, not on ${vehicles}${citing(rule)}`,
    stray.run.vehicle.id,
    stray.stop.order,
  );
}

function checkLag(inquiry: Inquiry, rule: LagRule): void {
  const named = [rule.first, rule.then].map((reference) => inquiry.catalogue.resolve(reference));
  const [first, then] = named.map((stop) => inquiry.find(stop));
  const [firstName, thenName] = named.map((stop) => inquiry.orderName('order' in stop ? stop.order : undefined));
  const { minSeconds = 0, maxSeconds = Infinity } = rule;
  let message: string | undefined;
  if (first && then) {
    const lag = then.stop.start - first.stop.start;
    if (lag < minSeconds) message = `${thenName} is ${durationText(minSeconds - lag)} too soon after ${firstName}`;
    else if (lag > maxSeconds) message = `${thenName} is ${durationText(lag - maxSeconds)} too long after ${firstName}`;
    else if (rule.differentVehicles && first.run === then.run)
      message = `${firstName} and ${thenName} need two vehicles`;
  } else {
    message = first ? `${firstName} is planned without ${thenName}` : `${thenName} is planned without ${firstName}`;
  }
  const planned = then ?? first;
  if (planned && message) inquiry.fault('lag', `${message}${citing(rule)}`, planned.run.vehicle.id, planned.stop.order);
}
