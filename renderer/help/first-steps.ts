import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import type { Command } from '../../main/api.ts';
import { usePrinting } from '../printing/state.ts';
import { useMapStatus } from '../roads/map-status.ts';
import { useDay } from '../state/day.ts';
import { remembered } from '../state/remembered.ts';
import { useWorkspace } from '../state/workspace.ts';
import { count } from '../ui/format.ts';

export interface Step {
  id: 'map' | 'fleet' | 'orders' | 'routes' | 'sheets';
  title: string;
  hint: string;
  /** What there is to show for it, once it is done. */
  result: string | false | undefined;
  /** Missing while the step is under way, or its page is open. */
  action?: { label: string; command: Command };
}

/** The way from an empty depot to the first printed sheet. Each step is done when the depot says so. */
export const useFirstSteps = defineStore('first-steps', () => {
  const workspace = useWorkspace();
  const day = useDay();
  const maps = useMapStatus();
  const printing = usePrinting();
  const state = remembered('first steps', { isUnderWay: false, skipsMap: false });
  /** The last tick stays on show for as long as its day does. */
  const isJustFinished = ref(false);

  const isOpen = computed(() => state.isUnderWay || isJustFinished.value);

  const all = computed((): Step[] => {
    const { map, building } = maps.status;
    const counted = (size: number, noun: string): string | false => size > 0 && count(size, noun);
    return [
      {
        id: 'map',
        title: 'Map',
        hint: building ? 'The map is being built.' : 'Add a map of your region, for real roads and addresses.',
        result: map?.sample ? 'The sample depot’s town' : map?.source,
        action:
          building || workspace.page === 'settings' ? undefined : { label: 'Go to Settings', command: 'show-settings' },
      },
      {
        id: 'fleet',
        title: 'Fleet',
        hint: isOpen.value
          ? 'Import your vehicles from CSV or Excel, or type them in.'
          : 'None is on duty on this day.',
        result: counted(day.view.vehicles.length, 'vehicle'),
        action: { label: 'Import the fleet…', command: 'import-fleet' },
      },
      {
        id: 'orders',
        title: 'Orders',
        hint: 'Import this day’s orders from CSV or Excel, or type them in.',
        result: counted(day.view.orders.length, 'order'),
        action: { label: 'Import the orders…', command: 'import-orders' },
      },
      {
        id: 'routes',
        title: 'Routes',
        hint: day.isRunning ? 'The routes improve as you watch.' : 'Optimise, and then drag what you know better.',
        result: !day.isRunning && counted(day.routes.length, 'route'),
        action: day.isRunning ? undefined : { label: 'Plan the day', command: 'optimise' },
      },
      {
        id: 'sheets',
        title: 'Run sheets',
        hint: 'Print a sheet for each driver, or save them as a PDF.',
        result: printing.printedCount > 0 && `${count(printing.printedCount, 'sheet')} printed`,
        action: { label: 'Preview the sheets…', command: 'print' },
      },
    ];
  });

  /** A depot that knows the way is told only what an empty day lacks. */
  const steps = computed(() => all.value.filter(({ id }) => isOpen.value || id === 'fleet' || id === 'orders'));

  /** A day can be planned without a map, so that step never holds up one that has routes. */
  const next = computed(() => {
    const passesMap = state.skipsMap || day.routes.length > 0 || day.isRunning;
    return steps.value.find(({ id, result }) => !result && !(id === 'map' && passesMap));
  });
  /** A board with nothing to show lists the steps itself. */
  const isInBar = computed(
    () => isOpen.value && (workspace.page !== 'board' || (day.view.orders.length > 0 && day.view.vehicles.length > 0)),
  );

  function open(): void {
    Object.assign(state, { isUnderWay: true, skipsMap: false });
  }

  function close(): void {
    [state.isUnderWay, isJustFinished.value] = [false, false];
  }

  const skipMap = (): void => void (state.skipsMap = true);

  watch(
    () => state.isUnderWay && !next.value,
    (isFinished) => isFinished && ([state.isUnderWay, isJustFinished.value] = [false, true]),
  );
  watch([() => workspace.date, () => workspace.depot?.kind], () => (isJustFinished.value = false));

  return { steps, next, isOpen, isInBar, open, close, skipMap };
});
