/** The first plan: frozen heads, then what holds of `previous`, then the rest. It keeps every lock. */
import { System } from '../cp/system.ts';
import { InputError } from '../format/input-error.ts';
import type { Problem } from '../format/problem.ts';
import { nameOf } from '../format/wording.ts';
import { freezeHeads } from '../model/heads.ts';
import type { Group, Job } from '../model/jobs.ts';
import { Model } from '../model/model.ts';
import { type NumberedSequence, numberSequences } from '../model/sequences.ts';
import { NONE } from '../model/stops.ts';
import { RULES } from '../rules/index.ts';
import type { RuleMaker } from '../rules/rule.ts';
import { adopt, appendHeads } from './adopt.ts';
import { Forcer } from './force.ts';
import { GiveWay } from './give-way.ts';
import { GreedyInsertion } from '../search/greedy-insertion.ts';
import { Incumbent } from '../search/incumbent.ts';
import { Random } from '../search/random.ts';
import { isLocked, LOCKS } from '../search/score.ts';
import { Search } from '../search/search.ts';
import { StandardStrategy } from '../search/standard-strategy.ts';
import { Workspace } from '../search/workspace.ts';

/** Outweighs any price, for a vehicle that must be used or that the objective would rather save. */
const OPENING_BIAS = 1e9;
/** A first plan opens routes readily: search merges short routes far more easily than it untangles long ones. */
const OPENING_SHARE = 0.1;
/** An earlier plan that lacks less than this share of the orders is only added to, at the true prices. */
const FEW_NEW = 0.25;
/** Repairs spent looking for a plan that keeps the locks and breaks nothing. */
const LOCK_REPAIRS = 400;

/** `problem` has passed `readProblem`. `more` are rules beside the built-in ones. */
export function startPlan(problem: Problem, seed: number, more: readonly RuleMaker[] = []): Workspace {
  return planFirst(new Model(problem), seed, more, true);
}

/**
 * A workspace that can take over plans from the one that `startPlan` made of the same problem and seed. Locks may have
 * made that one's limits give way, and then only making the same first plan leaves them alike.
 */
export function startAlike(model: Model, seed: number, more: readonly RuleMaker[]): Workspace {
  return planFirst(model, seed, more, Boolean(model.problem.locks?.length));
}

function planFirst(model: Model, seed: number, more: readonly RuleMaker[], inserts: boolean): Workspace {
  const { problem } = model;
  const previous = numberSequences(model, problem.previous?.routes ?? []);
  const heads = freezeHeads(model, previous);
  const system = new System(model, [...RULES, ...more]);
  const workspace = new Workspace(system, new Random(seed));
  const giveWay = new GiveWay(system);
  const groups = new GreedyInsertion(workspace).sortForStart([...model.groups]);
  for (const { index, stated, committed } of model.fleet) {
    const wanted = stated.mustUse || committed;
    workspace.placer.openingBias[index] = wanted ? -OPENING_BIAS : problem.objective?.fewestVehicles ? OPENING_BIAS : 0;
  }
  if (!inserts) return workspace;
  appendHeads(system, previous, heads);

  if (previous.length > 0) adopt(workspace, giveWay, previous);
  insertMissing(workspace, groups);
  if (keepsLocks(workspace)) return workspace;
  for (const sequence of previous) keepInUse(workspace, sequence);
  new Forcer(workspace, giveWay).run(groups, previous);
  readopt(workspace, giveWay, previous);
  insertMissing(workspace, groups);
  return workspace;
}

function insertMissing(workspace: Workspace, groups: Group[]): void {
  workspace.calm();
  const waiting = workspace.missing.filter((group) => workspace.isRequired(group)).length;
  const isMending = workspace.system.model.problem.previous?.routes.length && waiting < FEW_NEW * groups.length;
  workspace.placer.openingShare = isMending ? 1 : OPENING_SHARE;
  for (const group of groups) if (workspace.isMissing(group)) workspace.insertNow(group, isLocked(group));
  workspace.placer.openingShare = 1;
}

/** Puts `previous` back around the locked jobs, unless that would dislodge one. */
function readopt(workspace: Workspace, giveWay: GiveWay, previous: NumberedSequence[]): void {
  const forced = new Incumbent(workspace.system, workspace.current);
  const { concessions } = giveWay;
  adopt(workspace, giveWay, previous);
  if (workspace.current.tiers[LOCKS] <= forced.score.tiers[LOCKS]) return;
  giveWay.adopt(concessions);
  forced.restoreAll();
  workspace.recount();
}

/** Searches for a while if a lock is not kept yet. */
function keepsLocks(workspace: Workspace): boolean {
  if (workspace.current.tiers[LOCKS] === 0) return true;
  const search = new Search(workspace, new StandardStrategy(workspace), new Set());
  while (search.iterations < LOCK_REPAIRS && search.best.score.tiers[LOCKS] > 0) search.iterate(1);
  search.returnToBest();
  workspace.calm();
  return workspace.current.tiers[LOCKS] === 0;
}

/** A vehicle that has set out must have work. If none was found for it, it is bound to a job, its own if it can be. */
function keepInUse(workspace: Workspace, { route, numbers }: NumberedSequence): void {
  const { model, routes, variables } = workspace.system;
  if (!model.fleet[route].committed || routes.size[route] > 0) return;
  const jobs = numbers.filter((stop) => stop !== NONE && stop < model.jobStops).map((stop) => model.jobAt(stop));
  const isFree = ({ excluded, boundTo, part }: Job): boolean => !excluded && boundTo === NONE && !part;
  const job =
    jobs.find(isFree) ??
    model.jobs.find((other) => isFree(other) && variables.mayRide(other, route)) ??
    model.jobs.find(isFree);
  if (job) return workspace.bind(job, route);
  const name = nameOf(model.fleet[route].stated);
  throw new InputError(`locks: "${name}" has set out, and the locks leave it no order. Remove one of them.`);
}
