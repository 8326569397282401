/** Days on the street of `oracle/street.ts`, written and read as text: `A P^ H> H< P` is a delivery, a pickup, a give, a take. */
import { clockText, type Day, type Lock, openDay, type Problem, retime, type StopType } from '../../../solver/index.ts';

const MARKS: Partial<Record<StopType, string>> = { pickup: '^', give: '>', take: '<', delivery: '' };

export function dayOf(problem: Problem, routes: Record<string, string>, locks: Lock[] = []): Day {
  const typeOf = (mark = '') => Object.keys(MARKS).find((type) => MARKS[type] === mark) as StopType;
  const sequences = Object.entries(routes).map(([vehicle, text]) => ({
    vehicle,
    stops: text.split(' ').map(([order, mark]) => ({ order, type: typeOf(mark) })),
  }));
  const timed = retime({ ...problem, locks: locks.filter(({ type }) => type === 'time') }, sequences);
  return openDay({ ...problem, locks }, timed);
}

const routeOf = ({ plan }: Day, id: string) => plan.routes.find(({ vehicle }) => vehicle === id)?.stops ?? [];

export const stopsOf = (day: Day, vehicle: string) =>
  routeOf(day, vehicle)
    .flatMap(({ type, order }) => (order ? [order + MARKS[type]] : []))
    .join(' ');

export const timeOf = (day: Day, vehicle: string, id: string) =>
  clockText(routeOf(day, vehicle).findLast(({ order }) => order === id)!.start);
