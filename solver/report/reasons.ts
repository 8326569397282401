/** Why orders are left out. */
import { STRICT } from '../cp/system.ts';
import type { ReasonCode } from '../format/plan.ts';
import { barrier } from '../model/compatibility.ts';
import type { Group, Job } from '../model/jobs.ts';
import { refresh } from '../routes/refresh.ts';
import { Inserter } from '../search/inserter.ts';
import { Splitter } from '../search/splitter.ts';
import type { Workspace } from '../search/workspace.ts';

export interface Reason {
  code: ReasonCode;
  /** It would be left out even if nothing else were planned. */
  evenAlone: boolean;
  /** In a group of several orders, the one that has no place. The others are left out for its sake. */
  culprit?: number;
}

/** Of the groups that the committed plan leaves out, those that do not fit an empty fleet. */
export function findHopeless(workspace: Workspace, hurry: () => boolean): Map<Group, Reason> {
  return inquire(workspace, hurry, (obstacle) => {
    const missing = [...workspace.missing];
    workspace.takeAll(workspace.system.model.jobs);
    workspace.finishRemoval();
    return missing.flatMap((group) => {
      const reason = obstacle(group);
      return reason ? [[group, { ...reason, evenAlone: true }]] : [];
    });
  });
}

/** A reason for each group that the committed plan leaves out, unless it is out only for want of time to search. */
export function findReasons(workspace: Workspace, hurry: () => boolean): Map<Group, Reason> {
  const hopeless = findHopeless(workspace, hurry);
  return inquire(workspace, hurry, (obstacle) =>
    workspace.missing.flatMap((group): [Group, Reason][] => {
      const now = obstacle(group);
      if (now) return [[group, hopeless.get(group) ?? now]];
      return workspace.isRequired(group) ? [] : [[group, { code: 'value', evenAlone: false }]];
    }),
  );
}

/**
 * Runs trial insertions with the general gate 1, which can say what it ran into, and leaves the plan as it was.
 * In a hurry, gate 1 alone is asked.
 */
function inquire(
  workspace: Workspace,
  hurry: () => boolean,
  ask: (obstacle: (group: Group) => Reason | null) => [Group, Reason][],
): Map<Group, Reason> {
  if (workspace.missing.length === 0) return new Map();
  const { system } = workspace;
  const { routes, model, tolerance, thorough } = system;
  const { plain } = routes;
  const setPlain = (value: boolean): void => {
    routes.plain = value;
    if (plain) for (const { index } of model.fleet) refresh(routes, index);
  };
  setPlain(false);
  system.tolerance = STRICT;
  system.thorough = system.tiny;
  const inserter = new Inserter(system, workspace.neighbours, workspace.random);
  const splitter = new Splitter(system, inserter, workspace.random);
  const answers = ask((group) => findObstacle(workspace, inserter, splitter, group, hurry()));
  workspace.reject();
  setPlain(plain);
  system.tolerance = tolerance;
  system.thorough = thorough;
  return new Map(answers);
}

function findObstacle(
  workspace: Workspace,
  inserter: Inserter,
  splitter: Splitter,
  group: Group,
  hurry: boolean,
): Reason | null {
  const { system } = workspace;
  const { placer } = inserter;
  const blame = (code: ReasonCode, job: Job): Reason => ({ code, evenAlone: false, culprit: job.order });
  for (const job of group.jobs) {
    const code = barredFromAll(workspace, job);
    if (code) return blame(code, job);
  }
  if (!hurry || group.split) {
    const mark = system.mark();
    placer.forgetRefusals();
    const fits = group.split ? splitter.insert(group, Infinity) : inserter.insertGroup(group, Infinity);
    system.rollBack(mark);
    if (fits) return null;
    // Propagation may have emptied the job's domains. Without it, gate 2 names the rule that did.
    const { only } = group;
    const place = only && placer.find(only);
    if (place) inserter.insertAt(only, place);
    system.rollBack(mark);
    if (group.split || only) return blame(placer.refusal, group.jobs[0]);
  }
  for (const job of group.jobs) {
    placer.forgetRefusals();
    if (!system.routes.isPlaced(job) && placer.find(job) === null) return blame(placer.refusal, job);
  }
  return hurry ? null : { code: group.orders.length > 1 ? 'lag' : 'meeting', evenAlone: false };
}

/** If no vehicle may take the job: what bars it from the most. */
function barredFromAll({ system }: Workspace, job: Job): ReasonCode | undefined {
  const { model } = system;
  const counts = new Map<ReasonCode, number>();
  for (const kind of model.kinds) {
    const carrier = model.fleet[kind[0]];
    const code = barrier(model, job, carrier) ?? (carrier.sealed ? 'lock' : null);
    if (code === null) return undefined;
    counts.set(code, (counts.get(code) ?? 0) + (code === 'lock' ? model.fleet.length : kind.length));
  }
  return [...counts].sort((a, b) => b[1] - a[1]).at(0)?.[0];
}
