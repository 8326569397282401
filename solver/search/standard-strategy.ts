/** The default search: string removal and greedy insertion do most of the work, under annealing. */
import { DEFERRED, ON_OPENING } from '../cp/system.ts';
import type { OrderOptions } from '../features/insertion-order.ts';
import { NO_ROAD } from '../model/travel.ts';
import { PAINSTAKING } from '../routes/scheduler.ts';
import { ShareRemoval, TripRemoval } from './bulk-removals.ts';
import { GreedyInsertion } from './greedy-insertion.ts';
import type { Insertion, Removal, Strategy } from './operator.ts';
import { smallPaperOperators } from './paper/operators.ts';
import { measureRouteCost, pressureAt } from './pressure.ts';
import { StringRemoval } from './string-removal.ts';
import { TripMove } from './trip-move.ts';
import { Wheel } from './wheel.ts';
import type { Workspace } from './workspace.ts';

/** In costs of the first plan's mean leg. Windows, paid time and rules make the steps between good plans larger. */
const FIRST_TEMPERATURE = { capacitiesOnly: 1.5, windows: 3, other: 10 };
/** The last temperature, as a share of the first. */
const COOLING = 0.009;
/** The first share of the work that goes to the paper's removals, and to its insertions. */
const PAPER_SHARE = 0.004;
/** Other removals' first shares of the work, against that of light strings. */
const SHARES = { strings: 2, trip: 0.07, move: 0.05 };
/**
 * The pressure on small routes, against the cost of a route for one job, and the share of the cooling that it lasts.
 * It sets in over the first part, since routes that are merged before they are untangled stay tangled.
 */
const PRESSURE = { first: 0.9, setsIn: 0.15, lasts: 0.55 };
/** The chances that a repair is thorough, and that it compares two ways of placing a group. */
const THOROUGH_CHANCE = 0.005;
const COMPARING_CHANCE = 0.15;
const BLINK = { plain: 0.01, other: 0.06 };
/** A tiny problem is cooled over and over, in this many repairs each time. */
const TINY_CYCLE = 250;
const TINY_BLINKS = [0, 0.05, 0.15, 0.25, 0.5];

export class StandardStrategy implements Strategy {
  private readonly workspace: Workspace;
  private readonly removals: Wheel<Removal>;
  private readonly insertions: Wheel<Insertion>;
  /** Of the fleet's average vehicle. */
  private readonly routeCost: number;
  private firstTemperature = 1;
  private repairs = 0;

  /** `own` takes the place of the usual insertions, as the greedy one does if its `order` is given. */
  constructor(workspace: Workspace, own?: Insertion, order?: OrderOptions) {
    const { random, system } = workspace;
    const { tiny, routes, model } = system;
    const strings = new StringRemoval(workspace);
    const greedy = new GreedyInsertion(workspace, order);
    const insertion = order?.row ? greedy : own;
    const hasBulkCosts =
      !routes.plain || model.kinds.length > 1 || model.fleet.some((carrier) => carrier.fixedCost > 0);
    const hasGroups = model.groups.some((group) => group.jobs.length > 1);
    greedy.openingChance = tiny ? 0.2 : hasBulkCosts ? 0.03 : 0;
    const paper = smallPaperOperators(workspace);
    const share = (operators: unknown[]): number => PAPER_SHARE / operators.length;
    this.workspace = workspace;
    const routeCosts = model.kinds.map((kind) => kind.length * measureRouteCost(model, [kind]));
    this.routeCost = routeCosts.reduce((sum, cost) => sum + cost, 0) / Math.max(1, model.fleet.length);
    this.removals = new Wheel<Removal>(
      [
        [strings, hasGroups && !tiny ? SHARES.strings : 1],
        [new StringRemoval(workspace, true), hasGroups && !tiny ? 1 : 0],
        [new TripRemoval(workspace, strings), tiny ? 0.5 : hasBulkCosts ? SHARES.trip : 0],
        [new TripMove(workspace), !hasBulkCosts ? 0 : tiny ? 0.3 : SHARES.move],
        [new ShareRemoval(workspace), tiny ? 3 : 0],
        ...paper.removals.map((removal): [Removal, number] => [removal, share(paper.removals)]),
      ],
      random,
    );
    const weighted = paper.insertions.map((other): [Insertion, number] => [other, share(paper.insertions)]);
    this.insertions = new Wheel<Insertion>(insertion ? [[insertion, 1]] : [[greedy, 1], ...weighted], random);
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
    const meanLeg = (tiny || cost === 0 ? this.workspace.current.cost : cost) / Math.max(1, legs);
    const lastEnd = model.fleet.reduce((latest, { shift }) => Math.max(latest, shift[1]), 0);
    const hasWindows = model.jobs.some(
      ({ first }) => model.stops.opens[first] > 0 || model.stops.closes[first] < lastEnd,
    );
    const kind = !routes.plain ? 'other' : hasWindows ? 'windows' : 'capacitiesOnly';
    this.firstTemperature = meanLeg * (tiny ? 1 : FIRST_TEMPERATURE[kind]);
  }

  temperature(progress: number): number {
    const cooled = this.workspace.system.tiny ? (this.repairs % TINY_CYCLE) / TINY_CYCLE : progress;
    return this.firstTemperature * COOLING ** cooled;
  }

  pressure(progress: number): number {
    const { tiny, routes } = this.workspace.system;
    if (tiny || routes.plain) return 0;
    const first = PRESSURE.first * this.routeCost * Math.min(1, progress / PRESSURE.setsIn);
    return pressureAt(progress, first, PRESSURE.lasts);
  }

  chooseRemoval(): Removal {
    const { workspace } = this;
    const { random, system, placer } = workspace;
    const { tiny } = system;
    this.repairs++;
    placer.blink = tiny ? random.pick(TINY_BLINKS) : system.routes.plain ? BLINK.plain : BLINK.other;
    // A group of optional orders can pay for a trip that none of them pays for alone.
    workspace.generosity = random.chance(tiny ? 0.3 : 0.05) ? Infinity : 1;
    if (!system.routes.plain) {
      system.thorough = tiny || random.chance(THOROUGH_CHANCE);
      system.effort = tiny && random.chance(0.03) ? PAINSTAKING : null;
      system.tolerance = random.chance(tiny ? 0.3 : 0.03) ? DEFERRED : ON_OPENING;
      workspace.withCompanions = random.chance(0.3);
      workspace.splitter.whim = random.chance(0.3) ? 0.3 : 0;
      workspace.inserter.breadth = tiny ? 1 + random.below(4) : 1 + Number(random.chance(COMPARING_CHANCE));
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
