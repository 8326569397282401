/** When and where a vehicle may work: opening hours, visits' windows, curfews, and what a site needs. */
import { isPlaceholder } from '../format/actuals/marks.ts';
import { isOrderStop, isVisit, isWorking, lacking } from '../format/catalogue.ts';
import type { Stop } from '../format/plan.ts';
import type { CurfewRule, Site, Visit } from '../format/problem.ts';
import { toSpan } from '../format/time.ts';
import { clockText, durationText, listText, nameOf, spanText } from '../format/wording.ts';
import { citing, type Inquiry, type Run } from './inquiry.ts';

type Span = [from: number, to: number];

/** Returns what the route's lateness costs. */
export function checkHours(inquiry: Inquiry, run: Run, curfews: readonly CurfewRule[]): number {
  const { catalogue } = inquiry;
  const { vehicle } = run;
  const name = nameOf(vehicle);
  let latenessCost = 0;
  for (const stop of run.calls) {
    if (!isWorking(stop.type)) continue;
    const site = catalogue.site(stop.site);
    const order = isOrderStop(stop.type) ? stop.order : undefined;
    if (order !== undefined && isPlaceholder(catalogue.order(order))) continue;
    const open = site.open?.map(toSpan) ?? [];
    if (!fits(stop, site, open)) {
      const when = site.finishInside
        ? `for part of ${spanText([stop.start, stop.end])}`
        : `at ${clockText(stop.start)}`;
      inquiry.fault('window', `${nameOf(site)} is closed ${when}, when ${name} is there`, vehicle.id, order);
    }
    const lacks = lacking(vehicle, site.needs);
    if (lacks.length)
      inquiry.fault('needs', `${nameOf(site)} needs ${listText(lacks)}, which ${name} lacks`, vehicle.id, order);
    for (const rule of curfews) {
      if (!site.tags?.includes(rule.siteTag) || !vehicle.tags?.includes(rule.vehicleTag)) continue;
      const span = toSpan(rule.window);
      if (stop.end <= span[0] || stop.start >= span[1]) continue;
      inquiry.fault(
        'curfew',
        `${name} may not work at ${nameOf(site)} during ${spanText(span)}${citing(rule)}`,
        vehicle.id,
        order,
      );
    }
    const visit = isVisit(stop.type) ? catalogue.order(order)[stop.type] : undefined;
    if (visit?.windows) latenessCost += checkWindows(inquiry, run, stop, site, visit);
  }
  return latenessCost;
}

/** The moment of a stop that must not be after a window's end. */
const deadlineOf = (stop: Stop, site: Site): number => (site.finishInside ? stop.end : stop.start);

function fits(stop: Stop, site: Site, spans: readonly Span[]): boolean {
  return spans.length === 0 || spans.some(([from, to]) => stop.start >= from && deadlineOf(stop, site) <= to);
}

function checkWindows(inquiry: Inquiry, run: Run, stop: Stop, site: Site, visit: Visit): number {
  const spans = visit.windows?.map(toSpan) ?? [];
  if (fits(stop, site, spans)) return 0;
  const closes = Math.max(...spans.map(([, to]) => to));
  const late = deadlineOf(stop, site) - closes;
  const begun = spans.filter(([from]) => from <= stop.start).map(([, to]) => to);
  const isExcused = begun.includes(closes) && late <= (visit.late?.maxSeconds ?? 0);
  if (!isExcused) {
    const order = inquiry.orderName(stop.order);
    const who = order === nameOf(site) ? order : `${nameOf(site)} (${order})`;
    const how = begun.length
      ? `${durationText(deadlineOf(stop, site) - Math.max(...begun))} late`
      : `${durationText(Math.min(...spans.map(([from]) => from)) - stop.start)} early`;
    inquiry.fault('window', `${who} ${how}`, run.vehicle.id, stop.order);
  }
  return (Math.max(0, late) / 3600) * (visit.late?.perHour ?? 0);
}
