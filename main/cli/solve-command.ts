import { InputError, type BenchmarkOptions } from '../../solver/index.ts';
import { prepareOutput, writeOutput } from './files.ts';
import { jsonText } from './json.ts';
import { readProblemFile } from './problem-file.ts';
import { report, search, type SearchFlags } from './search.ts';

export interface SolveFlags extends SearchFlags, BenchmarkOptions {
  out?: string;
}

export async function solveCommand(path: string, flags: SolveFlags): Promise<void> {
  const { problem, benchmark } = await readProblemFile(path, flags);
  const asSolution = /\.sol$/i.test(flags.out ?? '');
  if (asSolution && !benchmark) {
    throw new InputError(`${flags.out}: solution text is for benchmark files only. Write this plan to a .json file.`);
  }
  prepareOutput(flags.out, [path, flags.weights, ...(flags.plugin ?? [])]);
  const run = await search(problem, flags);
  writeOutput(flags.out, benchmark && asSolution ? benchmark.solution(run.plan) : jsonText(run.plan));
  report(problem, run, benchmark?.cost(run.plan) ?? run.plan.cost, flags.quiet);
}
