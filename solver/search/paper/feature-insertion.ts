/** The paper's section 6: find each visit's best place by one weight set, and insert the best visit by the other. */
import type { Feature } from '../../features/feature.ts';
import { Scene } from '../../features/scene.ts';
import { Scorer } from '../../features/scorer.ts';
import { FEATURES, type Weights } from '../../features/weights.ts';
import { NONE } from '../../model/stops.ts';
import type { Bar } from '../bar.ts';
import type { Insertion } from '../operator.ts';
import type { Workspace } from '../workspace.ts';
import { type Candidate, Survey } from './survey.ts';

/** When so many of a visit's places have failed, it goes to the cheapest that holds. */
const MOST_FAILURES = 8;

export class FeatureInsertion implements Insertion {
  private readonly workspace: Workspace;
  private readonly scorer: Scorer;
  private readonly survey: Survey;
  /** For each group, the weightiest tier that leaving it out counts in. Features choose within a tier. */
  private readonly urgency: Int32Array;

  constructor(workspace: Workspace, weights: Weights, features: ReadonlyMap<string, Feature> = FEATURES) {
    const { system, random, tiers } = workspace;
    this.workspace = workspace;
    this.scorer = new Scorer(new Scene(system, random), weights, features);
    this.survey = new Survey(workspace, this.scorer);
    this.urgency = Int32Array.from(tiers.ofGroup, (ofGroup) => ofGroup.at(0) ?? tiers.count);
  }

  insert(bar: Bar): boolean {
    const { workspace, survey } = this;
    survey.begin();
    while (survey.waiting.length > 0) {
      const cap = bar.cap();
      if (cap < 0) return false;
      const candidate = this.choose();
      const wasMissing = workspace.isMissing(candidate.group);
      this.place(candidate, cap);
      if (!bar.allows(candidate.group, wasMissing)) return false;
      survey.close(candidate);
    }
    return true;
  }

  /** The highest score wins, and of equal scores the lower price. */
  private choose(): Candidate {
    const { workspace, urgency } = this;
    const { waiting } = this.survey;
    const { plain } = workspace.system.routes;
    let chosen = waiting[0];
    let tier = Infinity;
    let top = -Infinity;
    let price = Infinity;
    workspace.placer.work += waiting.length;
    for (let i = 0; i < waiting.length; i++) {
      const candidate = waiting[i];
      const { group, job, best, places, choices } = candidate;
      // More stops make no room on plain routes, so the repair may as well learn at once that this one is left out.
      if (best === NONE && plain && candidate.worth === Infinity) return candidate;
      if (urgency[group.index] > tier) continue;
      const score = best === NONE ? -Infinity : this.scorer.visit.score(job, places[best], choices);
      const own = best === NONE ? Infinity : places[best].price;
      if (urgency[group.index] === tier && (score < top || (score === top && own >= price))) continue;
      chosen = candidate;
      tier = urgency[group.index];
      top = score;
      price = own;
    }
    return chosen;
  }

  private place(candidate: Candidate, cap: number): void {
    const { workspace, survey } = this;
    const { group, job, places } = candidate;
    for (let failures = 0; group.jobs.length === 1 && failures < MOST_FAILURES; failures++) {
      if (!workspace.system.routes.plain) survey.confirm(candidate);
      const { best } = candidate;
      if (best === NONE || places[best].price >= cap) return workspace.setMissing(group, true);
      if (workspace.inserter.insertAt(job, places[best])) return workspace.setMissing(group, false);
    }
    workspace.insert(group, cap);
  }
}
