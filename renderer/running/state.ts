import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Command, DayEvent, RunningStatus } from '../../main/api.ts';
import { call, on } from '../state/bridge.ts';
import { useDay } from '../state/day.ts';
import { useNotices } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';

/** What an event is about, as far as the selection says. */
export interface Subject {
  vehicle?: string;
  order?: string;
  /** The stop's place in its route. */
  stop?: number;
}

/** `then` is run once the time is set. */
export type RunningDialog =
  { kind: 'now'; then?: Command } | { kind: 'close' } | ({ kind: DayEvent['type'] } & Subject);

const PLANNING: RunningStatus = { isClosed: false, broken: [], spares: [], freeDrivers: [] };

export const useRunning = defineStore('running', () => {
  const workspace = useWorkspace();
  const day = useDay();
  const { attempt, show } = useNotices();
  const status = shallowRef(PLANNING);
  const dialog = shallowRef<RunningDialog>();
  const now = computed(() => status.value.now);

  async function refresh(): Promise<void> {
    const { date } = workspace;
    const found = date && (await attempt(call('getRunning', { date })));
    if (found && date === workspace.date) status.value = found;
  }

  function open(next: RunningDialog): void {
    if (day.isRunning) show('info', 'Stop optimising first.');
    else if (day.routes.length === 0) show('info', 'This day has no routes yet. Optimise it first.');
    else dialog.value = next;
  }

  /** The event whose form is open is then reported afresh. */
  function askTimeAgain(): void {
    const kind = dialog.value?.kind;
    if (kind && kind !== 'now' && kind !== 'close') open({ kind: 'now', then: `event-${kind}` });
  }

  /** Whether it was set. */
  async function setNow(time: number | null): Promise<boolean> {
    const isSet = await attempt(call('setNow', { date: workspace.date, now: time }).then(() => true));
    await Promise.all([refresh(), day.load()]);
    return isSet ?? false;
  }

  watch(() => workspace.date, refresh, { immediate: true });
  on('changed', () => void refresh());
  return { status, now, dialog, open, askTimeAgain, setNow };
});
