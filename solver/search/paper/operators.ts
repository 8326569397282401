/** Ropke and Pisinger's removals and insertions, the insertions as weight sets. */
import type { Weights } from '../../features/weights.ts';
import type { Insertion, Removal } from '../operator.ts';
import type { Workspace } from '../workspace.ts';
import { FeatureInsertion } from './feature-insertion.ts';
import { RandomRemoval, RelatedRemoval, type Size, WorstRemoval } from './removals.ts';

const VISIT_FEATURES = ['minInsertCost', 'regret', 'regret3', 'regret4'] as const;
/** The weight of `random`, in both sets, in an insertion with noise. */
const NOISE = 0.1;
/** Beside string removal, which takes about ten stops. */
const SMALL: Size = [8, 16];

export function paperRemovals(workspace: Workspace, size: Size): Removal[] {
  return [RandomRemoval, RelatedRemoval, WorstRemoval].map((Kind) => new Kind(workspace, size));
}

/** Greedy, regret, 3-regret and 4-regret. */
export function paperInsertions(workspace: Workspace, noisy: boolean): Insertion[] {
  const random = noisy ? NOISE : 0;
  return VISIT_FEATURES.map((name) => {
    const weights: Weights = { visit: { [name]: 1 - random, random }, place: { minInsertCost: 1 - random, random } };
    return new FeatureInsertion(workspace, weights);
  });
}

/** For the default search. */
export function smallPaperOperators(workspace: Workspace): { removals: Removal[]; insertions: Insertion[] } {
  return {
    removals: paperRemovals(workspace, SMALL),
    insertions: [false, true].flatMap((noisy) => paperInsertions(workspace, noisy)),
  };
}
