import { InputError, type BenchmarkOptions } from '../../solver/index.ts';
import { prepareOutput, writeOutput } from './files.ts';
import { jsonText } from './json.ts';
import type { MapFlags } from './on-map.ts';
import { parseProblemFile, readProblemFile, vetProblemFile } from './problem-file.ts';
import { report, search, type SearchFlags } from './search.ts';

export interface SolveFlags extends SearchFlags, BenchmarkOptions, MapFlags {
  out?: string;
}

export async function solveCommand(path: string, flags: SolveFlags): Promise<void> {
  const file = await (flags.map === undefined ? parseProblemFile : readProblemFile)(path, flags);
  const { problem, benchmark } = file;
  const asSolution = /\.sol$/i.test(flags.out ?? '');
  if (asSolution && !benchmark) {
    throw new InputError(`${flags.out}: solution text is for benchmark files only. Write this plan to a .json file.`);
  }
  prepareOutput(flags.out, [path, flags.map, flags.weights, ...(flags.plugin ?? [])]);
  // The solver vets the problem, and twice would delay the first plan. Only a refusal is repeated, to name the file.
  const run = await search(problem, flags).catch(async (error: unknown) => {
    if (error instanceof InputError) await vetProblemFile(path, file);
    throw error;
  });
  writeOutput(flags.out, benchmark && asSolution ? benchmark.solution(run.plan) : jsonText(run.plan));
  report(problem, run, benchmark?.cost(run.plan) ?? run.plan.cost, flags.quiet);
}
