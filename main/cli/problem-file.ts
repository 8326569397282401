/** A problem or a benchmark instance, told apart by content. */
import { InputError, readBenchmark, readProblem } from '../../solver/index.ts';
import type { Benchmark, BenchmarkOptions, Problem } from '../../solver/index.ts';
import { blaming, readText } from './files.ts';
import { parseJson } from './json.ts';
import type { MapFlags, Mapped } from './on-map.ts';

export interface ProblemFile extends Mapped {
  benchmark?: Benchmark;
}

/** Vetted, and with road travel if there is a map. */
export async function readProblemFile(path: string, options: BenchmarkOptions & MapFlags): Promise<ProblemFile> {
  const file = await parseProblemFile(path, options);
  if (options.map === undefined) {
    await vetProblemFile(path, file);
    return file;
  }
  if (file.benchmark) throw new InputError(`${path}: a benchmark file has its own distances, so --map is not for it.`);
  const { asIfLocated, putOnMap } = await import('./on-map.ts');
  await blaming(path, () => readProblem(asIfLocated(file.problem)));
  return putOnMap(file.problem, options.map, options);
}

export async function vetProblemFile(path: string, { problem }: ProblemFile): Promise<void> {
  await blaming(path, () => readProblem(problem));
}

/** The `problem` of a JSON file is any object or list until it has been vetted. */
export async function parseProblemFile(path: string, options: BenchmarkOptions): Promise<ProblemFile> {
  try {
    return await parseByContent(path, options);
  } catch (error) {
    if (!(error instanceof InputError) || !/\.(csv|tsv|xlsx?)$/i.test(path)) throw error;
    throw new InputError(
      `${error.message}\nTo plan from spreadsheets: waybill plan --orders FILE --fleet FILE --out DIR`,
    );
  }
}

function parseByContent(path: string, options: BenchmarkOptions): Promise<ProblemFile> {
  const text = readText(path);
  return blaming(path, () => {
    if (!isJson(text)) return asBenchmark(text, options);
    const flag = (['vehicles', 'objective', 'rounding'] as const).find((name) => options[name] !== undefined);
    const document = parseJson(text);
    if (isVroom(document)) throw new InputError('This is a VROOM file, which this version cannot read.');
    if (flag) throw new InputError(`--${flag} is for benchmark files only. A problem states this itself.`);
    return { problem: document as Problem };
  });
}

/** Also with a stray line above it, so that the mistake is named as one of JSON. */
function isJson(text: string): boolean {
  return /^\s*[{[/]/.test(text) || /^\{\s*"/m.test(text);
}

function asBenchmark(text: string, options: BenchmarkOptions): ProblemFile {
  const benchmark = readBenchmark(text, options);
  return { problem: benchmark.problem, benchmark };
}

function isVroom(document: unknown): boolean {
  if (typeof document !== 'object' || document === null || 'sites' in document) return false;
  return 'jobs' in document || 'shipments' in document;
}
