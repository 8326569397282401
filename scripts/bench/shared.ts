/** The benchmark data and the independent checkers, which are kept outside the project. */
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from '../setup/programs.mjs';

export const SHARED = resolve(process.env.WAYBILL_SHARED ?? join(ROOT, '..', 'shared'));

export interface BestKnown {
  /** Relative to the benchmarks folder. */
  file: string;
  rounding: string;
  objective: string;
  vehicles: number;
  cost: number;
}

export interface PeerRun {
  file: string;
  solver: string;
  seconds: number;
  gap: number;
}

function readTable(name: string): Record<string, string>[] {
  const lines = readFileSync(join(SHARED, 'benchmarks', name), 'utf8')
    .trim()
    .split(/\r?\n/);
  const [columns, ...rows] = lines.map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(columns.map((column, index) => [column, row[index]])));
}

export function bestKnown(): BestKnown[] {
  return readTable('best-known.tsv').map(({ file, rounding, objective, vehicles, cost }) => ({
    file,
    rounding,
    objective,
    vehicles: Number(vehicles),
    cost: Number(cost),
  }));
}

export function recordOf(file: string): BestKnown {
  const record = bestKnown().find((row) => row.file === file);
  if (!record) throw new Error(`best-known.tsv has no row for ${file}.`);
  return record;
}

export function peerRuns(): PeerRun[] {
  return readTable('peers.tsv').map((row) => ({
    file: row.file,
    solver: row.solver,
    seconds: Number(row.seconds),
    gap: Number(row.gap_percent),
  }));
}
