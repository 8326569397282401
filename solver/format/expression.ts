/** Workplace rules written in CEL. */
import { Environment, ParseError } from '@marcbachmann/cel-js';
import { Compiler, type Variable } from './cel/compiler.ts';
import { Mistake, runAs, running } from './cel/term.ts';
import { BOOL, FIELDS, record } from './cel/types.ts';
import type { Scope } from './cel/views.ts';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import type { ExpressionRule } from './problem.ts';
import { quote } from './refuse.ts';
import { numberText } from './wording.ts';

export { orderView, siteView, vehicleView } from './cel/views.ts';
export type { OrderView, RouteView, Scope, SiteView, StopView, VehicleView } from './cel/views.ts';

export interface Expression {
  /** The fields of `route` that it reads, and `stops.times` if it may read a stop's start or end. */
  reads: ReadonlySet<string>;
  /** The fields of `vehicle` that it reads. Vehicles that agree on these get the same answer. */
  readsOfVehicle: ReadonlySet<string>;
  /** Throws an `InputError` that names the rule if a fact is missing or of the wrong kind. */
  holds(scope: Scope): boolean;
}

/** Any run may take `BASE_STEPS`. A route rule may also look at each pair of its stops and orders. */
export const BASE_STEPS = 50_000;
export const STEPS_PER_PAIR = 200;
export const MOST_STEPS = 50_000_000;

let parser: Environment | undefined;

export function compileExpression(rule: ExpressionRule, index: number): Expression {
  const vehicle: Variable = { name: 'vehicle', type: record('vehicle'), value: undefined };
  const name = rule.each === 'route' ? 'route' : 'order';
  const subject: Variable = { name, type: record(name), value: undefined };
  const compiler = new Compiler([vehicle, subject]);
  let run: () => boolean;
  try {
    if (rule.require.length > LIMITS.expressionLength) {
      throw new Mistake(`This is too long. The limit is ${numberText(LIMITS.expressionLength)} characters.`);
    }
    parser ??= new Environment();
    run = runAs<boolean>(compiler.compile(parser.parse(rule.require).ast), BOOL);
  } catch (error) {
    throw explained(error, rule, index);
  }

  const readOf = (owner: 'route' | 'vehicle'): Set<string> =>
    new Set(Object.keys(FIELDS[owner]).filter((field) => compiler.reads.has(`${owner}.${field}`)));
  const reads = readOf('route');
  if (compiler.reads.has('stop.start') || compiler.reads.has('stop.end')) reads.add('stops.times');

  function holds({ vehicle: view, order, route }: Scope): boolean {
    vehicle.value = view;
    subject.value = name === 'route' ? route : order;
    const size = route ? (route.stops?.length ?? 0) + (route.orders?.length ?? 0) : 0;
    running.stepsLeft = Math.min(BASE_STEPS + STEPS_PER_PAIR * size * size, MOST_STEPS);
    try {
      return run();
    } catch (error) {
      throw explained(error, rule, index);
    }
  }
  return { reads, readsOfVehicle: readOf('vehicle'), holds };
}

function explained(error: unknown, rule: ExpressionRule, index: number): unknown {
  const mistake = error instanceof ParseError ? new Mistake(parseErrorText(error), error.range?.start) : error;
  if (!(mistake instanceof Mistake)) return error;
  const place = `rules[${index}].require${rule.name ? ` (rule ${quote(rule.name)})` : ''}`;
  const position = mistake.at === undefined ? '' : `, at character ${mistake.at + 1}`;
  return new InputError(`${place}${position}: ${mistake.message}`);
}

function parseErrorText({ summary }: ParseError): string {
  return summary.endsWith('EOF') ? 'The expression stops too soon. Finish it.' : `${summary}. Correct the expression.`;
}
