/** A depot on a real store, edited as the forms edit it. */
import { editRecords, saveSettings } from '../../../main/depot/edit-records.ts';
import { Mistaken } from '../../../main/depot/mistakes.ts';
import { problemOf } from '../../../main/depot/problem-file.ts';
import { planSequences } from '../../../main/depot/rounds.ts';
import { putRecords, readRecords } from '../../../main/depot/write.ts';
import { readProblem, retime, solve } from '../../../solver/index.ts';
import { scratchStore } from '../store/scratch.ts';

export const [MON, TUE, WED, SAT] = ['2027-01-11', '2027-01-12', '2027-01-13', '2027-01-16'];

/** Shops along a straight road, where a van at 36 km/h covers 1 km in 100 s. */
export const site = (id, km, more = {}) => ({ id, name: id, x: km * 1000, y: 0, ...more });
export const van = (id, more = {}) => ({
  id,
  start: 'yard',
  shift: ['06:00', '18:00'],
  speedKmh: 36,
  capacity: { kg: 100 },
  cost: { perHour: 0 },
  ...more,
});
export const order = (id, at = id.toLowerCase(), more = {}) => ({
  id,
  quantity: { kg: 10 },
  delivery: { site: at },
  ...more,
});
export const ids = (records) => [...records].map(({ id }) => id);

export class Depot {
  readonly store = scratchStore(':memory:');
  today = TUE;

  /** A yard, shops a, b and c at 1, 2 and 3 km, and two vans. */
  static small(): Depot {
    const sites = [site('yard', 0), site('a', 1), site('b', 2), site('c', 3)];
    return new Depot().put({ sites, vehicles: [van('red'), van('blue')] });
  }

  on(date = this.today) {
    return { date, today: this.today };
  }

  do(edit) {
    return this.store.write(edit, edit.apply);
  }

  put(lists, date = this.today): this {
    this.do(
      editRecords(
        this.on(date),
        'Edit',
        Object.entries(lists).map(([list, put]) => ({ list, put })),
      ),
    );
    return this;
  }

  /** Changes some fields of one record. */
  change(list, id, fields, date = this.today): this {
    return this.put({ [list]: [{ ...this.records(list, date).get(id), ...fields }] }, date);
  }

  import(orders, date = this.today): void {
    const imported = orders.map((it) => ({ ...it, imported: 'file' }));
    this.do({ label: 'Import', date, apply: (it) => putRecords(it, this.on(date), 'orders', imported) });
  }

  remove(list, ...remove): void {
    this.do(editRecords(this.on(), 'Delete', [{ list, remove }]));
  }

  set(settings): void {
    this.do(saveSettings(this.on(), settings));
  }

  /** Each mistake as "path: message". */
  mistakes(change: () => unknown): string[] {
    try {
      change();
      return [];
    } catch (error) {
      if (!(error instanceof Mistaken)) throw error;
      return error.mistakes.map(({ path, message }) => `${path.join('.')}: ${message}`);
    }
  }

  records(list, date = this.today) {
    return readRecords(this.store, date, list);
  }

  /** Every day that a test reads must be one that the solver accepts. */
  day(date = this.today) {
    readProblem(problemOf(this.store, date));
    return this.store.day(date);
  }

  /** Plans each vehicle's orders in the order given. */
  plan(routes, date = this.today) {
    const sequences = Object.entries(routes).map(([vehicle, orders]) => ({ vehicle, orders }));
    this.do({ label: 'Plan', date, apply: (it) => planSequences(it, date, sequences) });
    return this.retime(date);
  }

  retime(date = this.today) {
    const { previous, ...problem } = problemOf(this.store, date);
    return this.#keep(date, retime(problem, previous.routes));
  }

  async optimise(date = this.today, iterations = 300) {
    return this.#keep(date, await solve(problemOf(this.store, date), { iterations, seed: 1 }));
  }

  #keep(date, plan) {
    this.do({ label: 'Optimise', date, apply: (it) => it.setPlan(date, plan) });
    return plan;
  }
}

/** Each vehicle's orders, in the order of their deliveries. */
export const routesOf = (plan) =>
  Object.fromEntries(
    plan.routes.map(({ vehicle, stops }) => [
      vehicle,
      stops.filter(({ type }) => type === 'delivery').map((stop) => stop.order),
    ]),
  );
