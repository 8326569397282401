import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import type { Page, RunStatus, Workspace } from '../../main/api.ts';
import { display } from '../ui/format.ts';
import { call, on } from './bridge.ts';
import { useNotices } from './notices.ts';

/** An order's form without an `id` is for a new one. */
export type Dialog = { kind: 'clear' } | { kind: 'order'; id?: string };

/** The depot as a whole, and where in it the dispatcher is looking. */
export const useWorkspace = defineStore('workspace', () => {
  const { attempt, show } = useNotices();
  const depot = shallowRef<Workspace>();
  const run = shallowRef<RunStatus | null>(null);
  const dialog = shallowRef<Dialog>();
  const date = ref('');
  const page = ref<Page>('board');

  async function refresh(): Promise<void> {
    const [workspace, settings] = (await attempt(Promise.all([call('getWorkspace'), call('getSettings')]))) ?? [];
    if (!workspace || !settings) return;
    // Replacing it draws everything again.
    if (JSON.stringify(settings) !== JSON.stringify(display.value)) display.value = settings;
    depot.value = workspace;
    run.value = workspace.run;
    date.value ||= workspace.openingDate;
  }

  async function showToday(): Promise<void> {
    await refresh();
    date.value = depot.value?.today ?? date.value;
  }

  async function createDepot(kind: 'sample' | 'empty'): Promise<void> {
    page.value = 'board';
    await attempt(call('createDepot', { kind }));
    await refresh();
    date.value = depot.value?.undo?.date ?? date.value;
  }

  /** Goes to the day on which the step was made, so that nothing changes out of sight. */
  async function replay(direction: 'undo' | 'redo'): Promise<void> {
    const step = await attempt(call(direction));
    if (!step) return;
    date.value = step.date;
    show('info', `${direction === 'undo' ? 'Undone' : 'Redone'}: ${step.label}.`);
  }

  on('changed', () => void refresh());
  on('run', (status) => (run.value = status));
  // The date may have changed while the window was in the background.
  addEventListener('focus', () => void refresh());
  void refresh();

  return {
    depot,
    run,
    dialog,
    date,
    page,
    showToday,
    createDepot,
    replay,
  };
});
