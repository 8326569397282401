/** A problem, VROOM's input or a benchmark instance, told apart by content. */
import { InputError, isVroom, readBenchmark, readProblem, readVroom, vroomPlaces } from '../../solver/index.ts';
import type { Benchmark, BenchmarkOptions, Problem, Vroom } from '../../solver/index.ts';
import { blaming, readText } from './files.ts';
import { parseJson } from './json.ts';
import type { MapFlags, Mapped } from './on-map.ts';
import { warn } from './terminal.ts';

export interface ProblemFile extends Mapped {
  benchmark?: Benchmark;
  vroom?: Vroom;
}

/** Vetted, and with road travel if there is a map. */
export async function readProblemFile(path: string, flags: BenchmarkOptions & MapFlags): Promise<ProblemFile> {
  const file = await parseProblemFile(path, flags);
  if (file.vroom) return file;
  if (flags.map === undefined) {
    await vetProblemFile(path, file);
    return file;
  }
  if (file.benchmark) throw new InputError(`${path}: a benchmark file has its own distances, so --map is not for it.`);
  const { asIfLocated, putOnMap } = await import('./on-map.ts');
  await blaming(path, () => readProblem(asIfLocated(file.problem)));
  return putOnMap(file.problem, flags.map, flags);
}

export async function vetProblemFile(path: string, { problem }: ProblemFile): Promise<void> {
  await blaming(path, () => readProblem(problem));
}

/** The `problem` of a problem's own file is any object or list until it has been vetted. */
export async function parseProblemFile(path: string, flags: BenchmarkOptions & MapFlags): Promise<ProblemFile> {
  try {
    return await parseByContent(path, flags);
  } catch (error) {
    if (!(error instanceof InputError) || !/\.(csv|tsv|xlsx?)$/i.test(path)) throw error;
    throw new InputError(
      `${error.message}\nTo plan from spreadsheets: waybill plan --orders FILE --fleet FILE --out DIR`,
    );
  }
}

async function parseByContent(path: string, flags: BenchmarkOptions & MapFlags): Promise<ProblemFile> {
  const text = readText(path);
  if (!isJson(text)) {
    const benchmark = await blaming(path, () => readBenchmark(text, flags));
    return { problem: benchmark.problem, benchmark };
  }
  const document = await blaming(path, () => parseJson(text));
  const flag = (['vehicles', 'objective', 'rounding'] as const).find((name) => flags[name] !== undefined);
  if (flag) throw new InputError(`${path}: --${flag} is for benchmark files only. A problem states this itself.`);
  return isVroom(document) ? asVroom(path, document, flags) : { problem: document as Problem };
}

/** Also with a stray line above it, so that the mistake is named as one of JSON. */
function isJson(text: string): boolean {
  return /^\s*[{[/]/.test(text) || /^\{\s*"/m.test(text);
}

async function asVroom(path: string, document: unknown, flags: MapFlags): Promise<ProblemFile> {
  let travel: Problem['travel'];
  if (flags.map !== undefined) {
    const places = await blaming(path, () => vroomPlaces(document));
    const { putOnMap } = await import('./on-map.ts');
    travel = (await putOnMap(places, flags.map, flags)).problem.travel;
  }
  const vroom = await blaming(path, () => readVroom(document, travel));
  for (const warning of vroom.warnings) warn(`${path}: ${warning}`);
  return { problem: vroom.problem, vroom };
}
