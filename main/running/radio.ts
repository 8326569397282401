/** Takes the day's events. Each is tried out first, and written only when its preview is accepted. */
import { clockText, InputError, nameOf } from '../../solver/index.ts';
import type { DayEvent, EventPreview, RunningStatus } from '../api.ts';
import { carry } from '../depot/days.ts';
import { readRecords } from '../depot/write.ts';
import { type Desk, localDate } from '../planning/desk.ts';
import type { Edit } from '../planning/edits.ts';
import { paperDayOf } from '../printing/stored-day.ts';
import type { StoredDay } from '../store/reader.ts';
import type { Store } from '../store/store.ts';
import { type Consequence, holdBack, impossibleOrders, setAside } from './consequence.ts';
import { consequenceOf } from './events.ts';
import { newlyUnplanned, previewOf } from './preview.ts';
import { advance, forgetRecord, nowOf, planned, type PlannedDay, writeRecord } from './record.ts';

const CLOSED = 'closed';
/** A dispatcher with a driver on the phone waits this long for a new plan: more for a larger day, up to a limit. */
const SEARCH_SECONDS = { least: 1, perOrder: 0.005, most: 5 };
/** After that, no further order's reason is begun for a preview. The board gives the rest. */
const REASONS_MS = 1000;

export class Radio {
  readonly #store: Store;
  readonly #desk: Desk;
  #asked = 0;
  #pending: Edit | undefined;

  constructor(store: Store, desk: Desk) {
    this.#store = store;
    this.#desk = desk;
  }

  status(date: string): RunningStatus {
    const day = this.#store.day(date);
    const name = (list: 'vehicles' | 'drivers', id: string): string =>
      nameOf(this.#store.entry({ list, date }, id) ?? readRecords(this.#store, date, list).get(id) ?? { id });
    return {
      now: nowOf(day),
      isClosed: this.#store.entry({ list: 'marks', date }, CLOSED) !== undefined,
      broken: day.actuals.filter(({ movesAt }) => movesAt === null).map(({ vehicle }) => vehicle),
      spares: [...day.offDuty].map(([id, off]) => ({ id, name: name('vehicles', id), off })),
      freeDrivers: day.roster.drivers
        .filter(({ vehicle }) => vehicle === undefined)
        .map(({ id, off }) => ({ id, name: name('drivers', id), off })),
    };
  }

  setNow(date: string, now: number | null): Promise<void> {
    return this.#desk.edit({
      label: now === null ? 'Go back to planning' : `Set the time to ${clockText(now)}`,
      date,
      apply: (transaction) => {
        const day = transaction.day(date);
        if (now === null) {
          transaction.remove({ list: 'marks', date }, CLOSED);
          return forgetRecord(transaction, day);
        }
        const was = nowOf(day) ?? 0;
        if (now < was)
          throw new InputError(`It is ${clockText(was)} already, and the clock only goes forward. Undo a wrong time.`);
        writeRecord(transaction, planned(day), now, advance(planned(day), now));
      },
    });
  }

  async preview(date: string, event: DayEvent): Promise<EventPreview | null> {
    const asked = ++this.#asked;
    this.#pending = undefined;
    const day = planned(this.#store.day(date));
    const consequence = consequenceOf(event, day, { date, today: localDate() });
    const { label, replan, note } = consequence;
    let held: string[] = [];
    const apply: Edit['apply'] = (transaction) => {
      consequence.apply(transaction);
      holdBack(transaction, day, held);
    };
    let after = await this.#tryOut(day, { ...consequence, apply });
    if (replan && after.plan && asked === this.#asked) {
      held = impossibleOrders(day.plan, after.plan);
      if (held.length > 0) after = await this.#tryOut(day, { ...consequence, apply });
    }
    if (asked !== this.#asked) return null;
    const plan = after.plan ?? { ...day.plan, cost: 0, routes: [], violations: [] };
    const [was, is] = [day, { ...after, plan }].map((one) => paperDayOf(this.#store, one));
    const reasons = await this.#reasons(after, after.plan ? newlyUnplanned(was, is) : []);
    if (asked !== this.#asked) return null;
    this.#pending = {
      label,
      date,
      apply: (transaction) => {
        if (transaction.revision(date) !== day.revision)
          throw new InputError('The day has changed since that preview. Try it again.');
        apply(transaction);
        transaction.setPlan(date, after.plan);
      },
    };
    return { ...previewOf(was, is, held, reasons), note };
  }

  async #reasons(day: StoredDay, orders: string[]): Promise<Map<string, string>> {
    const reasons = new Map<string, string>();
    const until = performance.now() + REASONS_MS;
    for (const order of orders) {
      reasons.set(order, await this.#desk.reasonOn(day, order));
      if (performance.now() > until) break;
    }
    return reasons;
  }

  #tryOut({ date, orders }: PlannedDay, { label, apply, replan, pins = [] }: Consequence): Promise<StoredDay> {
    const { least, perOrder, most } = SEARCH_SECONDS;
    const trial: Edit = {
      label,
      date,
      apply(transaction) {
        apply(transaction);
        pins.forEach((lock, index) => transaction.put({ list: 'locks', date }, `pin ${index}`, lock));
      },
    };
    return this.#desk.tryOut(trial, replan && { ...replan, seconds: Math.min(most, least + perOrder * orders.length) });
  }

  async accept(): Promise<void> {
    if (!this.#pending) throw new InputError('There is no preview to accept.');
    await this.#desk.edit(this.#pending);
    this.#pending = undefined;
  }

  /** Takes all that is planned as done, and carries the other orders forward. */
  close(date: string, carryTo: string): Promise<{ carried: number }> {
    if (carryTo <= date) throw new InputError('Carry open orders to a later day.');
    return this.#desk.edit({
      label: 'Close the day',
      date,
      apply(transaction) {
        const day = planned(transaction.day(date));
        const end = Math.max(nowOf(day) ?? 0, ...day.plan.routes.map(({ stops }) => stops[stops.length - 1].end + 1));
        writeRecord(transaction, day, end, advance(day, end));
        const records = readRecords(transaction, date, 'orders');
        const left = [...day.plan.unassigned.map(({ order }) => order), ...day.aside.map(({ order }) => order.id)];
        const open = left.filter((id) => !records.get(id)?.cancelled && records.get(id)?.carriedTo === undefined);
        carry(transaction, { date, today: localDate() }, open, carryTo);
        for (const order of open) setAside(transaction, day, order);
        transaction.put({ list: 'marks', date }, CLOSED, new Date().toISOString());
        return { carried: open.length };
      },
    });
  }
}
