import { defineStore } from 'pinia';
import { computed, ref, toRefs, watch } from 'vue';
import type { Goal, Scope } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { useDay } from '../state/day.ts';
import { useNotices } from '../state/notices.ts';
import { remembered } from '../state/remembered.ts';
import { useWorkspace } from '../state/workspace.ts';

export const BUDGETS = [
  { seconds: 3, label: '3 s' },
  { seconds: 10, label: '10 s' },
  { seconds: 30, label: '30 s' },
  { seconds: 120, label: '2 min' },
  { seconds: 600, label: '10 min' },
];

export const GOALS: Record<Goal, { label: string; short: string; hint: string }> = {
  cheapest: { label: 'Cheapest', short: 'Cheapest', hint: 'The lowest cost for distance, hours and vehicles' },
  even: { label: 'Use everyone on duty, evenly', short: 'Evenly', hint: 'Every vehicle gets a similar amount of work' },
  fewest: { label: 'Fewest vehicles', short: 'Fewest vehicles', hint: 'As few as can do it, then the lowest cost' },
};

/** Fitting in is asked for while someone waits, and has little to decide. */
const FIT_SECONDS = 3;

/** How the next run is made. The time and the goal are habits, so they outlast the window. */
export const useRuns = defineStore('runs', () => {
  const workspace = useWorkspace();
  const day = useDay();
  const { attempt } = useNotices();
  const { seconds, goal: chosenGoal } = toRefs(
    remembered('run options', { seconds: 10, goal: undefined as Goal | undefined }),
  );
  const fewChanges = ref(false);
  const changePrinted = ref(false);
  const goal = computed({ get: () => chosenGoal.value ?? day.view.goal, set: (next) => (chosenGoal.value = next) });
  const canStart = computed(() => !workspace.run && day.view.orders.length > 0 && day.view.vehicles.length > 0);

  async function optimise(scope: Scope = 'all', budget = seconds.value): Promise<void> {
    workspace.page = 'board';
    const choices = { scope, goal: goal.value, fewChanges: fewChanges.value, changePrinted: changePrinted.value };
    await attempt(call('optimise', { date: workspace.date, seconds: budget, ...choices }));
  }

  const fitUnplanned = (): Promise<void> => optimise('unplanned', FIT_SECONDS);

  async function stop(): Promise<void> {
    await attempt(call('stopOptimising'));
  }

  async function settle(keep: boolean): Promise<void> {
    day.peek = undefined;
    if (day.outcome) await attempt(call('settleRun', { date: day.view.date, keep }));
  }

  // A problem file that asks for the fewest vehicles has its way until the dispatcher chooses again.
  watch(
    () => day.view.goal,
    (own) => own !== 'cheapest' && (chosenGoal.value = undefined),
  );
  return { seconds, goal, fewChanges, changePrinted, canStart, optimise, fitUnplanned, stop, settle };
});
