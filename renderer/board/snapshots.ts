import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { SnapshotName } from '../../main/api.ts';
import type { Plan } from '../../solver/format/plan.ts';
import { call } from '../state/bridge.ts';
import { useDay } from '../state/day.ts';
import { useNotices } from '../state/notices.ts';

/** The snapshot that the day is being compared with, and what can be done with snapshots. */
export const useSnapshots = defineStore('snapshots', () => {
  const day = useDay();
  const { attempt, show } = useNotices();
  const compared = shallowRef<SnapshotName & { plan: Plan }>();

  async function compare(snapshot: SnapshotName): Promise<void> {
    const { date } = day.view;
    const plan = await attempt(call('getSnapshotPlan', { date, id: snapshot.id }));
    if (date === day.view.date) compared.value = plan ? { ...snapshot, plan } : undefined;
  }

  function close(): void {
    [compared.value, day.peek] = [undefined, undefined];
  }

  async function restore({ id, name }: SnapshotName): Promise<void> {
    close();
    const isDone = await attempt(call('restoreSnapshot', { date: day.view.date, id }).then(() => true));
    if (isDone) show('info', `Restored “${name}”.`);
  }

  const save = (name: string): Promise<void> => attempt(call('saveSnapshot', { date: day.view.date, name }));
  const remove = ({ id }: SnapshotName): Promise<void> => attempt(call('deleteSnapshot', { date: day.view.date, id }));

  watch(() => day.view.date, close);
  // Its plan is costed with the day's orders as they are now.
  watch([() => day.view, () => day.snapshots], ([view], [before]) => {
    const snapshot = day.snapshots.find(({ id }) => id === compared.value?.id);
    if (!snapshot) compared.value = undefined;
    else if (view !== before) void compare(snapshot);
  });
  return { compared, compare, close, restore, save, remove };
});
