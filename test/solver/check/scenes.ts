/** Routes on the street of `oracle/street.ts`, and short ways to change the problem that they are judged by. */
import { assess } from '../../../solver/check/check.ts';
import { readProblem } from '../../../solver/format/read-problem.ts';
import { delivery, route, street, van, type Changes } from '../oracle/street.ts';

export const OUT = 'start depot 8:00, load depot 8:00';
/** A at 8:10, and home at 8:20. */
export const ONE = [route('v', `${OUT}, delivery A a 8:10, end depot 8:20`)];
/** A at 8:10, B at 8:20, and home at 8:40. */
export const BOTH = [route('v', `${OUT}, delivery A a 8:10, delivery B b 8:20, end depot 8:40`)];
export const EACH = [...ONE, route('w', `${OUT}, delivery B b 8:20, end depot 8:40`)];
export const TRIPS = [route('v', `${OUT}, delivery A a 8:10, load depot 8:20, delivery B b 8:40, end depot 9:00`)];
export const RESTED = [route('v', `${OUT}, break 8:05-8:35, delivery A a 8:40, end depot 8:50`)];
export const LONG = [route('v', `${OUT}, delivery A a 8:10-8:30, end depot 8:40`)];
export const handOver = (take: string) => [
  route('v', `${OUT}, give A b 8:20-8:25, end depot 8:45`),
  route('w', `start depot 8:00, take A b ${take}, delivery A a 9:00, end depot 9:10`),
];

export const A = (visit = {}, fields = {}): Changes => ({
  orders: [delivery('A', 'a', visit, fields), delivery('B', 'b')],
});
export const V = (fields = {}): Changes => ({ vehicles: [van('v', fields), van('w')] });
export const S = (fields = {}): Changes => ({ sites: { a: fields } });
export const R = (rule): Changes => ({ rules: [rule] });
export const L = (lock, routes?): Changes => ({ locks: [lock], previous: routes && { routes } });
export const via = (fields) => A({}, { via: { site: 'b', seconds: 300, ...fields } });
export const loads = (a, b): Changes => ({
  orders: [delivery('A', 'a', {}, { quantity: a }), delivery('B', 'b', {}, { quantity: b })],
});
export const judged = (changes: Changes, routes) => assess(readProblem(street({ ...A(), ...V(), ...changes })), routes);
export const codes = (changes: Changes, routes) => judged(changes, routes).faults.map(({ code }) => code);
export const faults = (changes: Changes, routes) =>
  judged(changes, routes).faults.map(({ code, message }) => `${code}: ${message}`);
