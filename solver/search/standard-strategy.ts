/** The default search: string removal and greedy insertion do most of the work, under annealing. */
import { DEFERRED, ON_OPENING } from '../cp/system.ts';
import { NO_ROAD } from '../model/travel.ts';
import { ShareRemoval, TripRemoval } from './bulk-removals.ts';
import { GreedyInsertion } from './greedy-insertion.ts';
import type { Insertion, Removal, Strategy } from './operator.ts';
import { StringRemoval } from './string-removal.ts';
import { Wheel } from './wheel.ts';
import type { Workspace } from './workspace.ts';

const env = (name: string, value: number): number => Number(process.env[name] ?? value);
/** In costs of the mean leg. */
const FIRST_TEMPERATURE = env('T0', 1);
const LAST_TEMPERATURE = env('T1', 0.01);
/** A tiny problem is cooled over and over, in this many repairs each time. */
const TINY_CYCLE = 250;
const TINY_BLINKS = [0, 0.05, 0.15, 0.25, 0.5];

export class StandardStrategy implements Strategy {
  private readonly workspace: Workspace;
  private readonly removals: Wheel<Removal>;
  private readonly insertions: Wheel<Insertion>;
  private scale = 1;
  private repairs = 0;

  constructor(workspace: Workspace) {
    const { random, system } = workspace;
    const { tiny, routes, model } = system;
    const strings = new StringRemoval(workspace);
    const greedy = new GreedyInsertion(workspace);
    const hasBulkCosts = !routes.plain || model.fleet.some((carrier) => carrier.fixedCost > 0);
    greedy.openingChance = tiny ? 0.2 : hasBulkCosts ? env('OPEN', 0.03) : 0;
    this.workspace = workspace;
    this.removals = new Wheel<Removal>(
      [
        [strings, 1],
        [new TripRemoval(workspace, strings), tiny ? 0.5 : hasBulkCosts ? env('TRIP', 0.08) : 0],
        [new ShareRemoval(workspace), tiny ? 3 : 0],
      ],
      random,
    );
    this.insertions = new Wheel<Insertion>([[greedy, 1]], random);
  }

  begin(): void {
    const { routes, model, tiny } = this.workspace.system;
    let cost = 0;
    let legs = 0;
    for (const { index, start, end, perMetre, perSecond } of model.fleet) {
      if (routes.size[index] === 0) continue;
      for (let stop = start; stop !== end; stop = routes.next[stop]) {
        if (routes.legMetres[stop] !== NO_ROAD)
          cost += perMetre * routes.legMetres[stop] + perSecond * routes.legSeconds[stop];
      }
      legs += routes.size[index] + 1;
    }
    this.scale = (tiny || cost === 0 ? this.workspace.current.cost : cost) / Math.max(1, legs);
  }

  temperature(progress: number): number {
    const cooled = this.workspace.system.tiny ? (this.repairs % TINY_CYCLE) / TINY_CYCLE : progress;
    return this.scale * FIRST_TEMPERATURE * (LAST_TEMPERATURE / FIRST_TEMPERATURE) ** cooled;
  }

  chooseRemoval(): Removal {
    const { workspace } = this;
    const { random, system, placer } = workspace;
    const { tiny } = system;
    this.repairs++;
    placer.blink = tiny ? random.pick(TINY_BLINKS) : 0.01;
    // A group of optional orders can pay for a trip that none of them pays for alone.
    workspace.generosity = random.chance(tiny ? 0.3 : 0.05) ? Infinity : 1;
    if (!system.routes.plain) {
      system.thorough = tiny || random.chance(env('THOROUGH', 0.05));
      system.tolerance = random.chance(tiny ? 0.3 : 0.03) ? DEFERRED : ON_OPENING;
      workspace.withCompanions = random.chance(0.3);
      workspace.splitter.whim = random.chance(0.3) ? 0.3 : 0;
      workspace.inserter.breadth = 1 + random.below(tiny ? 4 : 2);
    }
    return this.removals.spin();
  }

  chooseInsertion(): Insertion {
    return this.insertions.spin();
  }

  reward(_outcome: number, gain: number, work: number): void {
    this.removals.reward(gain, work);
    this.insertions.reward(gain, work);
  }
}
