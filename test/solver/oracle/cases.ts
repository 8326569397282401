import { readFileSync } from 'node:fs';
import type { Plan, ReasonCode } from '../../../solver/format/plan.ts';
import type { Problem } from '../../../solver/format/problem.ts';

export interface Case {
  name: string;
  about: string;
  problem: Problem;
  best: Plan;
  /** For an order id, or `*`, the reasons that may be given for leaving it out. */
  reasons?: Record<string, ReasonCode[]>;
}

/** The small problems of `test/cases`, each with its best plan. */
export const cases: Case[] = ['named', 'mixed'].flatMap((file) =>
  readFileSync(new URL(`../../cases/${file}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Case),
);
