import type { Random } from './random.ts';

/** Shares are revised after this many rewards, and move this far towards what they earned. */
const SEGMENT = 1000;
const REACTION = 0.3;
/**
 * An operator's share stays within this factor of its first one. Most gains only undo what annealing let in, so a wider
 * reach starves the slow operators that change a plan's shape.
 */
const REACH = 1.5;

interface Slot<Operator> {
  readonly operator: Operator;
  readonly prior: number;
  factor: number;
  gain: number;
  work: number;
  uses: number;
  chance: number;
}

/** Shares work among operators, by the gain that each has made for a unit of it. */
export class Wheel<Operator> {
  private readonly slots: Slot<Operator>[];
  private readonly random: Random;
  private chosen: Slot<Operator>;
  private rewards = 0;

  /** Each operator comes with its first share of the work. */
  constructor(shares: [Operator, number][], random: Random) {
    this.slots = shares
      .filter(([, prior]) => prior > 0)
      .map(([operator, prior]) => ({ operator, prior, factor: 1, gain: 0, work: 0, uses: 0, chance: prior }));
    this.random = random;
    this.chosen = this.slots[0];
    this.normalise();
  }

  spin(): Operator {
    const { slots } = this;
    let left = this.random.next();
    let i = 0;
    while (i < slots.length - 1 && (left -= slots[i].chance) > 0) i++;
    this.chosen = slots[i];
    return this.chosen.operator;
  }

  reward(gain: number, work: number): void {
    this.chosen.gain += gain;
    this.chosen.work += work + 1;
    this.chosen.uses++;
    if (++this.rewards % SEGMENT === 0) this.revise();
  }

  private revise(): void {
    const total = (key: 'gain' | 'work' | 'uses'): number => this.slots.reduce((sum, slot) => sum + slot[key], 0);
    const meanYield = total('gain') / total('work');
    const meanWork = total('work') / total('uses');
    for (const slot of this.slots) {
      if (slot.uses > 0 && meanYield > 0) {
        const earned = Math.min(REACH, Math.max(1 / REACH, (slot.gain / slot.work / meanYield) ** 2));
        slot.factor += REACTION * (earned - slot.factor);
      }
      slot.chance = (slot.prior * slot.factor) / (slot.uses > 0 ? slot.work / slot.uses : meanWork);
      slot.gain *= 1 - REACTION;
      slot.work *= 1 - REACTION;
      slot.uses *= 1 - REACTION;
    }
    this.normalise();
  }

  private normalise(): void {
    const total = this.slots.reduce((sum, slot) => sum + slot.chance, 0);
    for (const slot of this.slots) slot.chance /= total;
  }
}
