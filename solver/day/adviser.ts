/** Answers questions about one day's orders. */
import { InputError } from '../format/input-error.ts';
import type { Placement, ReasonCode, Remedy, Unassigned } from '../format/plan.ts';
import type { Order } from '../format/problem.ts';
import { clockText, nameOf, numberText } from '../format/wording.ts';
import type { Ranking } from './api.ts';
import { Bench } from './bench.ts';
import { Fitter } from './fitter.ts';
import { byMainStop } from './lift.ts';
import { fitInParts } from './place.ts';
import { type Survey, survey } from './ranking.ts';
import { summarise } from './reason.ts';
import { findRemedies } from './remedies.ts';
import type { Sheet } from './sheet.ts';
import { Trials } from './trials.ts';

/** How many placements go with a reason. */
const MOST_PLACEMENTS = 3;
const MOST_STUDIES = 16;

type Study = Survey & { trials: Trials; fitsInParts?: boolean };

export class Adviser {
  private readonly sheet: Sheet;
  private fitter: Fitter | undefined;
  /** What has been worked out for the last few orders. */
  private readonly studies = new Map<string, Study>();

  constructor(sheet: Sheet) {
    this.sheet = sheet;
  }

  rank(id: string): Ranking {
    const { placements, verdicts } = this.study(this.sheet.order(id));
    return {
      placements: [...placements],
      refusals: verdicts.map(({ vehicle, reason, message }) => ({ vehicle, reason, message })),
    };
  }

  /** `codes` are all the rules that some vehicle ran into. */
  explain(id: string, hurry = (): boolean => false): { unassigned: Unassigned; codes: Set<ReasonCode> } {
    const { sheet } = this;
    const order = sheet.order(id);
    if (sheet.carriersOf(id).length > 0) throw new InputError(`${nameOf(order)} is planned.`);
    const study = this.study(order);
    const { placements: all, verdicts, trials } = study;
    const placements = all.slice(0, MOST_PLACEMENTS);
    const best = placements.at(0);
    const fitsInParts = (study.fitsInParts ??= !best && !!order.splittable && !!fitInParts(sheet, byMainStop(order)));
    const holds = sheet.problem.locks?.filter((lock) => lock.type === 'hold' && lock.order === id) ?? [];
    const answer = (reason: ReasonCode, message: string, remedies: Remedy[]): ReturnType<Adviser['explain']> => ({
      unassigned: { order: id, reason, message, placements, refusals: this.rank(id).refusals, remedies },
      codes: new Set([reason, ...(best || fitsInParts ? [] : verdicts.flatMap(({ codes }) => codes))]),
    });

    if (best || fitsInParts) {
      const where = best
        ? `on ${nameOf(sheet.vehicle(best.vehicle))} at ${clockText(best.start - (best.start % 60))}`
        : 'in parts';
      const remedy = (code: ReasonCode, message: string): Remedy[] => [
        {
          code,
          message,
          ...(best && { vehicle: best.vehicle }),
          changes: holds.length > 0 ? { removeLocks: holds } : {},
        },
      ];
      if (holds.length > 0)
        return answer('hold', 'It is on hold.', remedy('hold', `Fits ${where} if it is taken off hold.`));
      if (best && !pays(order, best)) {
        const sums = `cost ${money(best.cost)} and is worth ${money(order.value ?? 0)}`;
        return answer('value', `It fits, but would ${sums}.`, remedy('value', `Fits ${where} if that is worth it.`));
      }
      const code = order.value === undefined ? 'vehicle' : 'value';
      return answer(code, 'It fits, and has not been planned yet.', remedy(code, `Fits ${where}.`));
    }
    const { reason, message } = summarise(sheet, order, verdicts);
    trials.hurry = hurry;
    const remedies = findRemedies(trials, verdicts);
    return holds.length > 0
      ? answer('hold', `It is on hold, and would not fit. ${message}`, remedies)
      : answer(reason, message, remedies);
  }

  private study(order: Order): Study {
    const { studies } = this;
    const study = studies.get(order.id) ?? { ...this.survey(order), trials: new Trials(this.sheet, order) };
    studies.set(order.id, study);
    for (const old of [...studies.keys()].slice(0, -MOST_STUDIES)) studies.delete(old);
    return study;
  }

  private survey(order: Order): Survey {
    const { sheet } = this;
    return survey(sheet, order, () => {
      const vehicles = sheet.problem.vehicles.map(({ id }) => id);
      const orders = sheet.problem.orders.map(({ id }) => id).filter((id) => sheet.carriersOf(id).length === 0);
      return (this.fitter ??= new Fitter(new Bench(sheet, { vehicles, orders })));
    });
  }
}

const pays = ({ value = Infinity }: Order, { cost }: Placement): boolean => cost < value;
const money = (amount: number): string => numberText(Math.round(amount * 100) / 100);
