/** Debug mode: after each move, everything cached is recomputed, and the checker judges the plan. */
import { refresh, refreshFully } from '../routes/refresh.ts';
import type { Workspace } from './workspace.ts';
import type { PlanWriter } from '../report/write-plan.ts';

export function audit(workspace: Workspace, writer: PlanWriter): void {
  const { routes, model } = workspace.system;
  const fail = (what: string): never => {
    throw new Error(`Debug mode: ${what}`);
  };
  for (const { index, start, end, travel, stated } of model.fleet) {
    const stops = [start, ...routes.stopsOn(index)];
    const width = model.commodities.length;
    const snapshot = (): string =>
      JSON.stringify([
        [routes.size, routes.visits, routes.trips, routes.metres, routes.fault].map((values) => values[index]),
        stops.map((stop) =>
          [routes.routeOf, routes.legMetres, routes.legSeconds, routes.trip].map((values) => values[stop]),
        ),
        [...stops, end].map((stop) => [routes.previous[stop], routes.earliest[stop], routes.latest[stop]]),
        stops
          .map((stop) => [...routes.onBoard.subarray(routes.trip[stop] * width, (routes.trip[stop] + 1) * width)])
          .slice(1),
      ]);
    const cached = snapshot();
    for (const stop of stops) routes.join(stop, routes.next[stop], travel);
    refreshFully(routes, index);
    if (routes.size[index] > 0 && cached !== snapshot()) fail(`${stated.id} has cached ${cached}, not ${snapshot()}`);
    if (routes.fault[index] !== null || routes.stale[index])
      fail(`${stated.id} is unjudged, or breaks "${routes.fault[index]}"`);
    refresh(routes, index);
  }
  for (const group of workspace.missing)
    if (workspace.isPlanned(group)) fail(`group ${group.index} is planned and missing`);

  const plan = writer.write(new Map(), '');
  const { cost } = workspace.current;
  if (Math.abs(plan.cost - cost) > 1e-6 * (1 + Math.abs(cost)))
    fail(`search has a cost of ${cost}, and the checker ${plan.cost}`);
  if (plan.violations.length > 0 && !model.problem.locks?.length) fail(plan.violations[0].message);
}
