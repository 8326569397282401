/** Each planned order: that its parts add up, and that each part gets where it is going in the way it must. */
import { rideStart } from '../format/actuals/marks.ts';
import { amountOf, goodsOf, isListed, lacking, stopsOf, type OrderStopType } from '../format/catalogue.ts';
import type { FaultCode } from '../format/plan.ts';
import type { Order } from '../format/problem.ts';
import { toSeconds } from '../format/time.ts';
import { clockText, durationText, listText, nameOf, numberText } from '../format/wording.ts';
import type { Inquiry, Placed } from './inquiry.ts';
import { NOISE } from './loads.ts';

export function checkJourneys(inquiry: Inquiry): void {
  for (const [id, stops] of inquiry.placed) {
    const order = inquiry.catalogue.order(id);
    const numbers = new Set(stops.map(({ stop }) => stop.part));
    const parts = [...numbers].map((number) => stops.filter(({ stop }) => Object.is(stop.part, number)));
    if (parts.length > 1 && !order.splittable)
      inquiry.fault('order', `${nameOf(order)} may not be split`, undefined, id);
    for (const part of parts) checkPart(inquiry, order, part);
    if (parts.length > 1 || stops.some(({ stop }) => stop.quantity)) checkAmounts(inquiry, order, parts);
  }
}

function checkAmounts(inquiry: Inquiry, order: Order, parts: Placed[][]): void {
  const commodities = new Set(
    [order.quantity, ...parts.flat().map(({ stop }) => stop.quantity)].flatMap((goods) => Object.keys(goods ?? {})),
  );
  for (const commodity of commodities) {
    const ordered = amountOf(order.quantity, commodity);
    const amounts = parts.map((part) => part.map(({ stop }) => amountOf(goodsOf(order, stop), commodity)));
    const shares = amounts.map(([first]) => first);
    const planned = shares.reduce((total, share) => total + share, 0);
    let flaw: string | undefined;
    if (Math.abs(planned - ordered) > NOISE)
      flaw = `${numberText(planned)} ${commodity} planned, ${numberText(ordered)} ordered`;
    else if (amounts.some((part) => new Set(part).size > 1)) flaw = `the ${commodity} picked up and put down differ`;
    else if (shares.some((share) => share < 0)) flaw = `a part has less than no ${commodity}`;
    else if (Number.isInteger(ordered) && !shares.every(Number.isInteger))
      flaw = `its ${commodity} must be split in whole numbers`;
    if (flaw) inquiry.fault('order', `${nameOf(order)}: ${flaw}`, undefined, order.id);
  }
}

function checkPart(inquiry: Inquiry, order: Order, stops: Placed[]): void {
  const name = nameOf(order);
  const fault = (code: FaultCode, message: string, { run }: Placed): void =>
    inquiry.fault(code, message, run.vehicle.id, order.id);
  const types = stopsOf(order);
  const chain: Placed[] = [];
  for (const type of types) {
    const found = stops.filter(({ stop }) => stop.type === type);
    if (found.length === 1) chain.push(found[0]);
    else return fault('order', `${name} has ${found.length ? 'more than one' : 'no'} ${type} stop`, stops[0]);
  }

  chain.slice(1).forEach((to, index) => {
    const from = chain[index];
    if (from.stop.type === 'give') checkHandOver(inquiry, order, from, to);
    else if (from.trip !== to.trip)
      fault('order', `${name} must be picked up and put down on one trip of one vehicle`, to);
    else if (from.place > to.place) fault('order', `${name} is put down before it is picked up`, to);
  });

  const [first, last] = [chain[0], chain[chain.length - 1]];
  const origin = order.pickup ? first.stop : first.trip.open;
  const target = order.delivery ? last.stop : last.trip.close;
  const [depot, verb, carrier] = order.pickup ? [target.site, 'unloaded', last] : [origin.site, 'loaded', first];
  if (order.depot !== undefined && depot !== order.depot) {
    fault(
      'depot',
      `${name} must be ${verb} at ${inquiry.siteName(order.depot)}, not at ${inquiry.siteName(depot)}`,
      carrier,
    );
  }
  if (order.releaseAt !== undefined && origin.start < toSeconds(order.releaseAt)) {
    fault(
      'release',
      `${name} is not ready until ${clockText(toSeconds(order.releaseAt))}, and goes on board at ${clockText(origin.start)}`,
      first,
    );
  }
  const over = target.start - (rideStart(order) ?? origin.end) - (order.maxRideSeconds ?? Infinity);
  if (over > 0) fault('ride', `${name} is on board ${durationText(over)} too long`, last);

  chain.forEach((placed, index) => {
    const { vehicle } = placed.run;
    const isListedFor = (type: OrderStopType): boolean => isListed(order, vehicle, type);
    if (chain.findIndex(({ run }) => run === placed.run) < index) return;
    const lacks = lacking(vehicle, order.needs);
    if (lacks.length) fault('needs', `${name} needs ${listText(lacks)}, which ${nameOf(vehicle)} lacks`, placed);
    if (types.every((type, at) => chain[at].run !== placed.run || isListedFor(type))) return;
    fault('vehicle', `${name} may not go on ${nameOf(vehicle)}`, placed);
  });
}

function checkHandOver(inquiry: Inquiry, order: Order, give: Placed, take: Placed): void {
  const [name, giver, taker] = [order, give.run.vehicle, take.run.vehicle].map(nameOf);
  const site = inquiry.siteName(give.stop.site);
  let message: string | undefined;
  if (give.stop.recorded && take.stop.recorded && give.run !== take.run) return;
  if (give.run === take.run) message = `${giver} cannot hand ${name} over to itself`;
  else if (order.via?.mode === 'meet' && give.stop.start !== take.stop.start) {
    message = `${giver} and ${taker} miss each other at ${site} by ${durationText(Math.abs(give.stop.start - take.stop.start))} (${name})`;
  } else if (order.via?.mode === 'drop' && take.stop.start < give.stop.end) {
    message = `${taker} is at ${site} for ${name} ${durationText(give.stop.end - take.stop.start)} before ${giver} has left it there`;
  }
  if (message) inquiry.fault('meeting', message, take.run.vehicle.id, order.id);
}
