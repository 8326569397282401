/** What a run is made of, by its options. */
import { readWeights, type Weights } from '../features/weights.ts';
import type { RuleMaker } from '../rules/rule.ts';
import type { Strategy } from './operator.ts';
import { FeatureInsertion } from './paper/feature-insertion.ts';
import { PAPER_ITERATIONS, PaperStrategy } from './paper/paper-strategy.ts';
import { StandardStrategy } from './standard-strategy.ts';
import type { Workspace } from './workspace.ts';

export interface SetupOptions {
  preset?: 'paper';
  weights?: Weights;
  plugins?: string[];
}

export interface Setup {
  /** Rules beside the built-in ones. */
  rules: RuleMaker[];
  /** The limit that a preset brings. */
  iterations?: number;
  strategy(workspace: Workspace): Strategy;
}

export async function prepareSetup(options: SetupOptions): Promise<Setup> {
  const weights = options.weights && readWeights(options.weights);
  return {
    rules: [],
    iterations: options.preset ? PAPER_ITERATIONS : undefined,
    strategy(workspace) {
      const own = weights && new FeatureInsertion(workspace, weights);
      return options.preset ? new PaperStrategy(workspace, own) : new StandardStrategy(workspace);
    },
  };
}
