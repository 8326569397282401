/** What a run is made of, by its options. */
import type { RuleMaker } from '../rules/rule.ts';
import type { Strategy } from './operator.ts';
import { StandardStrategy } from './standard-strategy.ts';
import type { Workspace } from './workspace.ts';

export interface SetupOptions {
  preset?: 'paper';
  weights?: unknown;
  plugins?: string[];
}

export interface Setup {
  /** Rules beside the built-in ones. */
  rules: RuleMaker[];
  /** The limit that a preset brings. */
  iterations?: number;
  strategy(workspace: Workspace): Strategy;
}

export async function prepareSetup(_options: SetupOptions): Promise<Setup> {
  return { rules: [], strategy: (workspace) => new StandardStrategy(workspace) };
}
