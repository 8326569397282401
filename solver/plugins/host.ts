/** Stands between one plugin and the solver: it makes the plugin's view of the day, and runs its code. */
import type { System } from '../cp/system.ts';
import type { Feature } from '../features/feature.ts';
import { InputError } from '../format/input-error.ts';
import type { VisitReference } from '../format/problem.ts';
import { isRecord, quote } from '../format/refuse.ts';
import { NONE } from '../model/stops.ts';
import { FIRST_TRIP, JOIN } from '../routes/placement.ts';
import type { PluginDay, PluginParts, PluginPlace, PluginVisit } from './api.ts';
import type { Domains } from './domains.ts';
import { blame, type LoadedPlugin, readParts } from './load.ts';
import { VisitFacade } from './visit.ts';

/** A plugin's propagator, in the solver's terms. */
export interface HostedPropagator {
  readonly name: string;
  readonly watches: readonly number[];
  /** Returns whether the routes hold. */
  run(domains: Domains): boolean;
}

export class Host {
  readonly system: System;
  readonly propagators: HostedPropagator[];
  readonly features: [name: string, feature: Feature][];
  /** What visits read, and a running propagator narrows. */
  domains: Domains;
  private readonly path: string;
  private readonly visits: VisitFacade[];
  /** What the running propagator watches. */
  private watching: ReadonlySet<number> | undefined;
  private refused = false;

  constructor(system: System, { path, plugin }: LoadedPlugin) {
    const { model, variables } = system;
    this.system = system;
    this.path = path;
    this.domains = variables;
    this.visits = Array.from({ length: model.jobStops }, (_, stop) => new VisitFacade(this, stop));
    const day: PluginDay = { problem: model.problem, visits: [...this.visits], visit: (it) => this.find(it) };
    let parts: Required<PluginParts>;
    try {
      parts = readParts(plugin(day));
    } catch (error) {
      throw blame(path, '', error);
    }
    this.propagators = parts.propagators.map((propagator) => this.hostPropagator(propagator));
    this.features = Object.entries(parts.features).map(([name, rate]) => [name, this.hostFeature(name, rate)]);
  }

  visitAt(stop: number): PluginVisit | undefined {
    return stop < this.visits.length ? this.visits[stop] : undefined;
  }

  /** Returns the stop, if whatever is running will be run again when it changes. */
  watched(stop: number): number {
    const { watching } = this;
    const { routeOf } = this.system.routes;
    if (watching === undefined || watching.has(stop)) return stop;
    if (routeOf[stop] !== NONE) for (const other of watching) if (routeOf[other] === routeOf[stop]) return stop;
    const { type, order } = this.visits[stop];
    throw new InputError(`It uses the ${type} of order ${quote(order)}. Add that visit to its watches.`);
  }

  writable(): Domains {
    if (this.watching === undefined) throw new InputError('Only a propagator may narrow a visit.');
    return this.domains;
  }

  /** The running propagator has left a planned visit with no value. */
  refuse(): void {
    this.refused = true;
  }

  private find(reference: VisitReference): PluginVisit {
    const { model } = this.system;
    const order = isRecord(reference) ? reference.order : reference;
    const jobs = model.jobsOf(order);
    if (jobs.length === 0) throw new InputError(`There is no order ${quote(order)}.`);
    if (model.problem.orders[jobs[0].order].splittable) {
      throw new InputError(`Order ${quote(order)} may be split. Take the visits of its parts from day.visits.`);
    }
    const stop = model.stopsOf(reference).at(0);
    if (stop !== undefined) return this.visits[stop];
    throw new InputError(`Order ${quote(order)} has no stop ${quote(isRecord(reference) ? reference.stop : '')}.`);
  }

  private hostPropagator(propagator: Required<PluginParts>['propagators'][number]): HostedPropagator {
    const part = `, propagator ${quote(propagator.name)}`;
    let watches: Set<number>;
    try {
      watches = new Set(propagator.watches.map((visit) => VisitFacade.stopOf(visit, this)));
    } catch (error) {
      throw blame(this.path, `${part}, watches`, error);
    }
    const run = (domains: Domains): boolean => {
      this.domains = domains;
      this.watching = watches;
      this.refused = false;
      try {
        const answer: unknown = propagator.propagate();
        if (answer === undefined || typeof answer === 'boolean') return answer !== false && !this.refused;
        throw new InputError(`It must return true, false or nothing, not ${quote(answer)}.`);
      } catch (error) {
        throw blame(this.path, part, error);
      } finally {
        this.domains = this.system.variables;
        this.watching = undefined;
      }
    };
    return { name: propagator.name, watches: [...watches], run };
  }

  private hostFeature(name: string, rate: (place: PluginPlace) => number): Feature {
    const { routes, model } = this.system;
    return {
      scope: 'place',
      measure:
        () =>
        (job, { route, mode, after, secondAfter, start }) => {
          const next = secondAfter === job.first ? job.second : routes.next[after];
          try {
            const score: unknown = rate({
              visit: this.visits[job.first],
              vehicle: model.fleet[route].stated.id,
              previous: mode === JOIN ? this.visitAt(after) : undefined,
              next: mode === FIRST_TRIP && next !== job.second ? undefined : this.visitAt(next),
              start,
            });
            if (typeof score === 'number' && score >= 0 && score <= 1) return score;
            throw new InputError(`It must return a number from 0 to 1, not ${quote(score)}.`);
          } catch (error) {
            throw blame(this.path, `, feature ${quote(name)}`, error);
          }
        },
    };
  }
}
