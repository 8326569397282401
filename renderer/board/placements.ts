/** The best places for an order, kept up to date while the order and the day change. */
import { computed, type Ref, shallowRef, watch } from 'vue';
import type { CallArgument, Ranking } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { useDay } from '../state/day.ts';
import { groupBy } from './groups.ts';

export type Question = Omit<CallArgument<'placements'>, 'date'>;

export interface Answer {
  ranking?: Ranking | null;
  /** Why there is no ranking. */
  failure?: string;
  /** Whether it is of the day as it was, and a newer one is on its way. */
  isOutdated: boolean;
}

export function usePlacements(question: () => Question, delayMs = 0): Readonly<Ref<Answer>> {
  const day = useDay();
  const answer = shallowRef<Answer>({ isOutdated: true });
  const asked = computed(() => JSON.stringify({ date: day.view.date, ...question() }));
  watch(
    [asked, () => day.revision, () => day.isRunning],
    (_now, _before, onCleanup) => {
      let isWanted = true;
      answer.value = { ...answer.value, isOutdated: true };
      const timer = setTimeout(async () => {
        const next = await call('placements', JSON.parse(asked.value)).then(
          (ranking) => ({ ranking }),
          ({ message }: Error) => ({ failure: message }),
        );
        if (isWanted) answer.value = { ...next, isOutdated: false };
      }, delayMs);
      onCleanup(() => {
        isWanted = false;
        clearTimeout(timer);
      });
    },
    { immediate: true },
  );
  return answer;
}

/** Vehicles that are refused in the same words share a line. */
export function groupRefusals({ refusals }: Ranking): { vehicles: string[]; message: string }[] {
  return [...groupBy(refusals, ({ message }) => message)].map(([message, own]) => ({
    message,
    vehicles: own.map(({ vehicle }) => vehicle),
  }));
}
