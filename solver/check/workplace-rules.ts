/** The rules written as expressions, hard and soft. */
import { isPlaceholder } from '../format/actuals/marks.ts';
import { isWorking, type Catalogue } from '../format/catalogue.ts';
import { compileExpression, orderView, siteView, vehicleView } from '../format/expression.ts';
import type { Expression, RouteView, SiteView } from '../format/expression.ts';
import type { ExpressionRule } from '../format/problem.ts';
import { nameOf } from '../format/wording.ts';
import type { Inquiry, Run } from './inquiry.ts';

export interface WorkplaceRule {
  rule: ExpressionRule;
  expression: Expression;
}

export function compileWorkplaceRules({ problem }: Catalogue): WorkplaceRule[] {
  return (problem.rules ?? []).flatMap((rule, index) =>
    rule.type === 'expression' ? [{ rule, expression: compileExpression(rule, index) }] : [],
  );
}

/** Returns the penalties of the soft rules that the route breaks. */
export function checkWorkplaceRules(
  inquiry: Inquiry,
  run: Run,
  rules: readonly WorkplaceRule[],
  totals: Pick<RouteView, 'seconds' | 'metres' | 'overtimeSeconds'>,
): number {
  if (rules.length === 0) return 0;
  const siteOf = (id?: string): SiteView => siteView(inquiry.catalogue.site(id));
  const vehicle = vehicleView(run.vehicle);
  const seesStops = rules.some(({ expression }) => expression.reads.has('stops'));
  const unseen = new Set(run.orders.filter(isPlaceholder).map(({ id }) => id));
  const working = seesStops ? run.calls.filter(({ type, order = '' }) => isWorking(type) && !unseen.has(order)) : [];
  const route: RouteView = {
    ...totals,
    start: run.start.start,
    end: run.end.start,
    trips: run.tripCount,
    orders: run.orders.filter(({ id }) => !unseen.has(id)).map((order) => orderView(order, siteOf)),
    stops: working.map(({ type, site, start, end }) => ({ type, site: siteOf(site), start, end })),
  };

  let penalties = 0;
  for (const { rule, expression } of rules) {
    const scopes =
      rule.each === 'route'
        ? [{ vehicle, route, order: undefined }]
        : route.orders.map((order) => ({ vehicle, order }));
    for (const scope of scopes) {
      if (expression.holds(scope)) continue;
      penalties += rule.penalty ?? 0;
      if (rule.penalty !== undefined) continue;
      const order = scope.order?.id;
      const who = order === undefined ? nameOf(run.vehicle) : `${inquiry.orderName(order)} on ${nameOf(run.vehicle)}`;
      inquiry.fault('expression', `${who} breaks the rule "${rule.name || rule.require}"`, vehicle.id, order);
    }
  }
  return penalties;
}
