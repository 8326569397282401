/** Solomon, Li & Lim and VRPLIB files, told apart by content. */
import { InputError } from '../input-error.ts';
import type { Plan } from '../plan.ts';
import type { Problem } from '../problem.ts';
import { quote } from '../refuse.ts';
import type { Instance } from './instance.ts';
import { splitLines } from './lines.ts';
import { isFleetLine, readTable } from './read-table.ts';
import { readVrplib } from './read-vrplib.ts';
import { solutionText, trueCost } from './solution.ts';
import { chooseFleet, toProblem } from './to-problem.ts';
import type { Rounding } from './units.ts';
import { isVrplibLine } from './vrplib-file.ts';

export type { Rounding };

export interface BenchmarkOptions {
  /** How distances are rounded; default `exact`. */
  rounding?: Rounding;
  /** `fleet` seeks the fewest vehicles first; default `distance`. */
  objective?: 'distance' | 'fleet';
  /** Replaces the file's number of vehicles; of a mixed fleet, the first so many. */
  vehicles?: number;
}

export interface Benchmark {
  problem: Problem;
  /** The true cost of a plan for `problem`, under the rounding asked for. */
  cost(plan: Plan): number;
  /** A plan for `problem` as VRPLIB solution text. */
  solution(plan: Plan): string;
}

/** Throws an `InputError` that names the line. */
export function readBenchmark(text: string, options: BenchmarkOptions = {}): Benchmark {
  const { rounding = 'exact', objective = 'distance', vehicles } = options;
  const instance = readInstance(text);
  if (instance.nodes.every((node) => node.isDepot)) throw new InputError('The file has no customer.');
  const fleet = chooseFleet(instance, vehicles);
  const problem = toProblem(instance, fleet, rounding);
  if (objective === 'fleet') problem.objective = { fewestVehicles: true };
  return {
    problem,
    cost: (plan) => trueCost(instance, fleet, rounding, plan),
    solution: (plan) => solutionText(instance, fleet, rounding, plan),
  };
}

function readInstance(text: string): Instance {
  const lines = splitLines(text);
  if (lines.length === 0) throw new InputError('The file is empty.');
  if (lines.some(isVrplibLine)) return readVrplib(lines);
  if (lines.slice(0, 10).some(isFleetLine)) return readTable(lines);
  throw new InputError(
    `Line ${lines[0].number}: ${quote(lines[0].text)} does not begin a Solomon, Li & Lim or VRPLIB file: ` +
      'neither DIMENSION nor a line with the number of vehicles and their capacity follows.',
  );
}
