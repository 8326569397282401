import { check, InputError, readPlan, type BenchmarkOptions } from '../../solver/index.ts';
import { EXIT } from './exit.ts';
import { blaming, prepareOutput, readText, writeOutput } from './files.ts';
import { parseJson } from './json.ts';
import type { MapFlags } from './on-map.ts';
import { readProblemFile } from './problem-file.ts';
import { counted, printable } from './terminal.ts';

export interface CheckFlags extends BenchmarkOptions, MapFlags {
  out?: string;
}

export async function checkCommand(problemPath: string, planPath: string, flags: CheckFlags): Promise<void> {
  const { problem, vroom } = await readProblemFile(problemPath, flags);
  const text = readText(planPath);
  const plan = await blaming(planPath, () => {
    if (/^\s*Route\b/i.test(text)) throw new InputError('check reads a plan in JSON, not solution text.');
    return readPlan(parseJson(text));
  });
  prepareOutput(flags.out, [problemPath, planPath, flags.map]);

  const { faults, cost, left } = await blaming(problemPath, () => vroom?.check(plan) ?? check(problem, plan));
  const totals = [
    counted(faults.length, 'fault'),
    `${counted(left.length, 'order')} left out`,
    counted(plan.routes.length, 'vehicle'),
    ...(Number.isFinite(cost) ? [`cost ${cost.toFixed(2)}`] : []),
  ];
  const lines = [...faults.map(({ code, message }) => `${code}: ${printable(message)}`), totals.join(', ')];
  writeOutput(flags.out, `${lines.join('\n')}\n`);
  if (faults.length > 0) process.exitCode = EXIT.faults;
}
