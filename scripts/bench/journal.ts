/** A line for each finished run of a long set, so that the set can be stopped and taken up again. */
import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ROOT } from '../setup/programs.mjs';
import { buildId, solveInstance, tell, type Result } from './runner.ts';
import type { BestKnown } from './shared.ts';

interface Entry {
  key: string;
  build: string;
  result: Result;
}

export class Journal {
  private readonly path: string;
  private readonly entries: Map<string, Entry>;
  private older = 0;

  constructor(set: string, fresh: boolean) {
    this.path = join(ROOT, '.bench', `${set}.jsonl`);
    if (fresh) rmSync(this.path, { force: true });
    mkdirSync(dirname(this.path), { recursive: true });
    const lines = existsSync(this.path) ? readFileSync(this.path, 'utf8').split('\n').filter(Boolean) : [];
    this.entries = new Map(lines.map((line): Entry => JSON.parse(line)).map((entry) => [entry.key, entry]));
  }

  async solve(record: BestKnown, flags: string[]): Promise<Result> {
    const key = [record.file, ...flags].join(' ');
    const known = this.entries.get(key);
    if (known && known.build !== buildId) this.older++;
    if (known) return known.result;
    const result = await solveInstance(record, flags);
    tell(basename(record.file), result);
    if (result.faults.length === 0) appendFileSync(this.path, `${JSON.stringify({ key, build: buildId, result })}\n`);
    return result;
  }

  /** To be said beside the results. */
  caveat(): string {
    return this.older > 0 ? ` ${this.older} of the runs were made by an earlier build; --fresh runs them again.` : '';
  }
}
