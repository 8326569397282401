import {
  InputError,
  openDay,
  type BenchmarkOptions,
  type Plan,
  type Problem,
  type Ranking,
} from '../../solver/index.ts';
import { prepareOutput, writeOutput } from './files.ts';
import { jsonText } from './json.ts';
import type { MapFlags } from './on-map.ts';
import { parseProblemFile, readProblemFile, vetProblemFile } from './problem-file.ts';
import { report, search, type SearchFlags } from './search.ts';

export interface SolveFlags extends SearchFlags, BenchmarkOptions, MapFlags {
  out?: string;
  placements?: string[];
}

export async function solveCommand(path: string, flags: SolveFlags): Promise<void> {
  const file = await (flags.map === undefined ? parseProblemFile : readProblemFile)(path, flags);
  const { problem, benchmark, vroom } = file;
  const asSolution = /\.sol$/i.test(flags.out ?? '');
  if (asSolution && !benchmark) {
    throw new InputError(`${flags.out}: solution text is for benchmark files only. Write this plan to a .json file.`);
  }
  if (vroom && flags.placements) throw new InputError('--placements is not for VROOM files.');
  vetAsked(problem, flags, asSolution);
  prepareOutput(flags.out, [path, flags.map, flags.weights, ...(flags.plugin ?? [])]);
  // The solver vets the problem, and twice would delay the first plan. Only a refusal is repeated, to name the file.
  const run = await search(problem, flags, !vroom).catch(async (error: unknown) => {
    if (error instanceof InputError) await vetProblemFile(path, file);
    throw error;
  });
  if (vroom) run.plan = vroom.publish(run.plan);
  writeOutput(
    flags.out,
    benchmark && asSolution ? benchmark.solution(run.plan) : jsonText(withPlacements(problem, run.plan, flags)),
  );
  report(problem, run, benchmark?.cost(run.plan) ?? run.plan.cost, flags.quiet);
}

/** Before the search, so that a mistyped id does not cost a run. The search refuses a problem with no list of orders. */
function vetAsked({ orders }: Problem, { placements = [], plugin }: SolveFlags, asSolution: boolean): void {
  if (placements.length === 0 || !Array.isArray(orders)) return;
  if (asSolution) throw new InputError('--placements: solution text has no room for them. Write a .json file.');
  if (plugin?.length) throw new InputError('--placements cannot be used with --plugin, whose rules it would not keep.');
  const unknown = placements.find((id) => !orders.some((order) => order?.id === id));
  if (unknown !== undefined) throw new InputError(`--placements: the problem has no order "${unknown}".`);
}

function withPlacements(
  problem: Problem,
  plan: Plan,
  { placements }: SolveFlags,
): Plan & { rankings?: (Ranking & { order: string })[] } {
  if (!placements) return plan;
  const day = openDay(problem, plan);
  return { ...plan, rankings: placements.map((order) => ({ order, ...day.placements(order) })) };
}
