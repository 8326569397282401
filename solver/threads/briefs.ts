/** What passes between the leading thread and the others, beside tasks and their results. */
import type { Problem } from '../format/problem.ts';
import { LeanLane } from '../lean/lean-lane.ts';
import type { LeanModel } from '../lean/lean-model.ts';
import { Model } from '../model/model.ts';
import { Travel, type TravelTables } from '../model/travel.ts';
import { prepareSetup, type SetupOptions } from '../search/setup.ts';
import { startAlike } from '../start/start.ts';
import type { Lane } from './crew.ts';
import { GeneralLane } from './general-lane.ts';

interface GeneralBrief {
  type: 'general';
  /** As the leader's model has it, but for its matrices. */
  problem: Problem;
  /** For each vehicle. */
  travel: TravelTables[];
  options: SetupOptions;
  hopeless: number[];
  /** That of the leader's first plan. */
  firstSeed: number;
  seed: number;
}

export type Brief = GeneralBrief | { type: 'lean'; model: LeanModel; seed: number };

export type Reply = { answer: unknown } | { error: Error; isInput: boolean };

/** Far enough from the run's own that neighbouring runs share no numbers. */
export function seedFor(thread: number, seed: number): number {
  return seed + 1_000_003 * thread;
}

export async function laneFor(brief: Brief): Promise<Lane<never, unknown>> {
  if (brief.type === 'lean') return new LeanLane(brief.model, brief.seed);
  const { problem, options } = brief;
  const travels = new Map(brief.travel.map((tables) => [tables, new Travel(tables)]));
  const travel = brief.travel.flatMap((tables) => travels.get(tables) ?? []);
  const setup = await prepareSetup(options);
  const model = new Model(problem, undefined, undefined, travel);
  const workspace = startAlike(model, brief.firstSeed, setup.rules);
  workspace.random.reset(brief.seed);
  return new GeneralLane(workspace, setup.strategy(workspace), new Set(brief.hopeless.map((i) => model.groups[i])));
}
