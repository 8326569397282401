/** Runs the built command line, and has each result judged by a checker that shares nothing with it. */
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DIST } from '../setup/builds.mjs';
import { SHARED, type BestKnown } from './shared.ts';
import { shortChange } from './short-change.ts';

export const CLI_NODE = process.env.WAYBILL_CLI_NODE ?? process.execPath;

export interface Settings {
  seconds?: number;
  threads?: number;
  seed: number;
  jobs: number;
  fresh: boolean;
  /** Parts of the names to run; empty for all. */
  only: string[];
  /** More problem files, for `settling`. */
  day: string[];
}

export interface Report {
  markdown: string;
  /** False if any result was invalid, or a run failed. */
  sound: boolean;
}

export interface Measures {
  wallSeconds: number;
  perSecond?: number;
  firstPlanSeconds?: number;
  allPlannedSeconds?: number;
  megabytes?: number;
}

export interface Result extends Measures {
  /** By the independent checker. */
  cost?: number;
  vehicles?: number;
  /** Required orders left out. */
  left: number;
  /** What else is wrong. */
  faults: string[];
}

export interface Ended {
  ok: boolean;
  output: string;
  errors: string;
}

const work = mkdtempSync(join(tmpdir(), 'waybill-bench-'));
process.on('exit', () => rmSync(work, { recursive: true, force: true }));
/** A copy, so that a build during a long run cannot change what is measured. */
export const CLI_COPY = join(work, 'dist', 'cli.js');
cpSync(DIST, join(work, 'dist'), { recursive: true });
writeFileSync(join(work, 'package.json'), '{ "type": "module" }');
/** The entry file names its chunks by their content, so it changes with any of them. */
export const buildId = createHash('sha256').update(readFileSync(CLI_COPY)).digest('hex').slice(0, 12);

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) {
  // A run that is cut short writes a plan too, which must not be taken for a result.
  process.on(signal, () => {
    interruption.abort();
    process.exit(130);
  });
}

let runs = 0;

function runNode(args: string[]): Promise<Ended> {
  return new Promise((resolve) => {
    execFile(CLI_NODE, args, { maxBuffer: 2 ** 28, signal: interruption.signal }, (error, output, errors) =>
      resolve({ ok: !error, output, errors }),
    );
  });
}

export function runCli(args: string[]): Promise<Ended> {
  return runNode([CLI_COPY, ...args]);
}

/** Writes a file that lasts as long as this process, and gives its path. */
export function scratchFile(name: string, text: string): string {
  writeFileSync(join(work, name), text);
  return join(work, name);
}

/** The settings as flags. `seconds` and `threads` are the set's own. */
export function searchFlags(settings: Settings, seconds: number, threads = 1): string[] {
  return [
    '--seconds',
    `${settings.seconds ?? seconds}`,
    '--threads',
    `${settings.threads ?? threads}`,
    '--seed',
    `${settings.seed}`,
  ];
}

export function searchText(settings: Settings, threads = 1): string {
  const count = settings.threads ?? threads;
  return `${count} ${count === 1 ? 'thread' : 'threads'}, seed ${settings.seed}`;
}

export function runTool(name: string, args: string[]): Promise<Ended> {
  return runNode([join(SHARED, 'tools', name), ...args]);
}

/** The number in the last match of `pattern`. */
export function numberIn(text: string, pattern: RegExp): number | undefined {
  const match = [...text.matchAll(new RegExp(pattern, 'g'))].at(-1);
  return match && Number(match[1]);
}

async function runSolve(
  input: string,
  extension: string,
  flags: string[],
): Promise<{ out: string; failure?: string; measures: Measures }> {
  const out = join(work, `${runs++}.${extension}`);
  const began = performance.now();
  const { ok, errors } = await runCli(['solve', input, ...flags, '--out', out]);
  const measures = {
    wallSeconds: (performance.now() - began) / 1000,
    perSecond: numberIn(errors, /\((\d+) a second\)/),
    firstPlanSeconds: numberIn(errors, /first plan after ([\d.]+) s/),
    allPlannedSeconds: numberIn(errors, /orders planned after ([\d.]+) s/),
    megabytes: numberIn(errors, /peak memory (\d+) MB/),
  };
  return {
    out,
    measures,
    failure: ok ? undefined : `the run failed: ${errors.trim().split('\n').slice(-2).join(' ')}`,
  };
}

/** Both checkers print a line for each fault, then their totals. */
function readVerdict({ output, errors }: Ended): Pick<Result, 'cost' | 'vehicles' | 'faults'> {
  const lines = output.trim().split('\n');
  const totals = lines.pop() ?? '';
  const cost = numberIn(totals, /cost (\S+)$/);
  if (cost === undefined) return { faults: [`the checker failed: ${errors.trim()}`] };
  return { cost, vehicles: numberIn(totals, /(\d+) vehicles/), faults: lines };
}

export async function solveInstance({ file, rounding }: BestKnown, flags: string[]): Promise<Result> {
  const input = join(SHARED, 'benchmarks', file);
  const { out, failure, measures } = await runSolve(input, 'sol', ['--rounding', rounding, ...flags]);
  if (failure) return { ...measures, left: 0, faults: [failure] };
  const ended = await runTool('check-solution.mjs', [input, out, rounding]);
  const verdict = readVerdict(ended);
  // The checker lists its first faults only, and those of the routes before any customer left out.
  const faults = verdict.faults.filter((fault) => !fault.endsWith('is not served'));
  const left = faults.length < verdict.faults.length ? numberIn(ended.output, /(\d+) faults/)! - faults.length : 0;
  const solution = readFileSync(out, 'utf8');
  if (rounding === 'dimacs' && verdict.cost !== undefined)
    verdict.cost += shortChange(readFileSync(input, 'utf8'), solution);
  const claimed = numberIn(solution, /Cost (\S+)/);
  if (!(Math.abs(claimed! - verdict.cost!) < 0.015))
    faults.push(`it says it costs ${claimed}, and costs ${verdict.cost}`);
  return { ...measures, ...verdict, left, faults };
}

/** The outside checker does not know depot practice, so a day that may use it is judged `byOwnChecker`. */
export async function solveDay(
  input: string,
  flags: string[],
  byOwnChecker = false,
): Promise<Result & { plan: string }> {
  const { out, failure, measures } = await runSolve(input, 'json', flags);
  if (failure) return { ...measures, plan: out, left: 0, faults: [failure] };
  return { ...measures, plan: out, ...(await checkDay(input, out, byOwnChecker)) };
}

export async function checkDay(
  problemPath: string,
  planPath: string,
  byOwnChecker = false,
): Promise<Omit<Result, keyof Measures>> {
  const files = [problemPath, planPath];
  const verdict = readVerdict(await (byOwnChecker ? runCli(['check', ...files]) : runTool('check-plan.mjs', files)));
  const orders: { id: string; value?: number }[] = JSON.parse(readFileSync(problemPath, 'utf8')).orders;
  // The checker has made sure that this list is true.
  const unassigned: { order: string }[] = JSON.parse(readFileSync(planPath, 'utf8')).unassigned;
  const missing = new Set(unassigned.map(({ order }) => order));
  return { ...verdict, left: orders.filter(({ id, value }) => value === undefined && missing.has(id)).length };
}

export function isWanted(name: string, only: string[]): boolean {
  return only.length === 0 || only.some((part) => name.includes(part));
}

/** In per cent. Only a valid and complete result has one. */
export function gapOf(result: Result, record: BestKnown): number | undefined {
  return isSound(result) ? 100 * (result.cost! / record.cost - 1) : undefined;
}

export function isSound({ faults, left }: Result): boolean {
  return faults.length === 0 && left === 0;
}

export function verdictText({ faults, left }: Result): string {
  return faults.length > 0 ? 'INVALID' : left > 0 ? `${left} left out` : 'valid';
}

/** Tells of each run as it ends, on standard error. */
export function tell(name: string, result: Result): void {
  console.error(
    [`${name}: ${verdictText(result)}, cost ${result.cost ?? 'unknown'}`, ...result.faults.slice(0, 5)].join('\n  '),
  );
}

/** Does `work` for each item, `jobs` at a time, and gives the results in the items' order. */
export async function inTurn<Item, Done>(
  items: Item[],
  jobs: number,
  work: (item: Item) => Promise<Done>,
): Promise<Done[]> {
  const results: Done[] = [];
  const queue = items.entries();
  const worker = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: jobs }, worker));
  return results;
}
