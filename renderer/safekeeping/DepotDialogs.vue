<script setup lang="ts">
/** The menu's commands for whole days, problem files and backups. */
import { shallowRef } from 'vue';
import type { CallResult, DepotCommand, Recovery } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { onCommand } from '../state/commands.ts';
import { useNotices } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import { count, dayName, money } from '../ui/format.ts';
import ActionDialog from './ActionDialog.vue';
import CarryDialog from './CarryDialog.vue';
import CopyDayDialog from './CopyDayDialog.vue';
import KeepRoutesDialog from './KeepRoutesDialog.vue';
import RecoveryDialog from './RecoveryDialog.vue';
import RestoreDialog from './RestoreDialog.vue';

const workspace = useWorkspace();
const { attempt, show } = useNotices();
const dialog = shallowRef<DepotCommand>();
const question = shallowRef<CallResult<'openProblem'>>();
const recovery = shallowRef<Recovery | null>();
const close = (): void => (dialog.value = question.value = recovery.value = undefined);
void attempt(call('getRecovery')).then((found) => (recovery.value = found));

async function openProblem(ifTaken?: 'replace' | 'next'): Promise<void> {
  const opened = await call('openProblem', { date: workspace.date, ifTaken });
  if (opened?.taken) question.value = opened;
  else if (opened) [workspace.date, workspace.page] = [opened.date, 'board'];
}

async function saveProblem(withRoads = false): Promise<void> {
  const saved = await call('saveProblem', { date: workspace.date, withRoads });
  if (saved?.leftOut)
    show('warning', `Saved ${saved.file}, without ${count(saved.leftOut, 'order')} set aside on this day.`);
  else if (saved) show('info', `Saved ${saved.file}.`);
}

async function planRounds(): Promise<void> {
  const { routes, cost, unplanned, violations } = await call('planRounds', { date: workspace.date });
  workspace.page = 'board';
  const flaws = [
    violations > 0 && count(violations, 'broken rule'),
    unplanned > 0 && `${count(unplanned, 'order')} left out`,
  ];
  const verdict = [count(routes, 'standing route'), `cost ${money(cost)}`, ...flaws.filter(Boolean)].join(', ');
  show('info', `${verdict}. Optimise to see whether that can be beaten.`);
}

async function backUp(): Promise<void> {
  const saved = await call('backUp');
  if (saved) show('info', `Backed up to ${saved.file}.`);
}

async function restore(name?: string): Promise<unknown> {
  const restored = await call('restoreBackup', { name });
  if (!restored) return null;
  workspace.date = (await call('getWorkspace')).openingDate;
  return show('info', 'The backup has been restored.');
}

const withDepot = (action: () => unknown) => () => workspace.depot?.kind && action();
const asking = (command: DepotCommand) => withDepot(() => (dialog.value = command));
onCommand({
  'open-problem': () => attempt(openProblem()),
  'restore-backup': () => (dialog.value = 'restore-backup'),
  'save-problem': withDepot(() => attempt(saveProblem())),
  'save-problem-with-roads': withDepot(() => attempt(saveProblem(true))),
  'back-up': withDepot(() => attempt(backUp())),
  'plan-rounds': withDepot(() => attempt(planRounds())),
  'copy-day': asking('copy-day'),
  'carry-forward': asking('carry-forward'),
  'keep-routes': asking('keep-routes'),
  'refresh-day': asking('refresh-day'),
  'clear-day': asking('clear-day'),
});
</script>

<template>
  <RecoveryDialog v-if="recovery" :recovery :restore @close="close" />
  <ActionDialog
    v-else-if="question?.taken"
    :title="`${dayName(question.date)} has orders`"
    :label="`Open on ${dayName(question.taken.next)}`"
    :action="() => openProblem('next')"
    style="--dialog-width: 500px"
    @close="close"
  >
    <p>
      {{ question.file }} can replace this day, with its {{ count(question.taken.orders, 'order') }}, or open on a later
      day on which nothing has been entered. Either way, the depot’s fleet, sites and rules stay as they are.
    </p>
    <template #other="{ run }">
      <button class="button danger" @click="run(() => openProblem('replace'))">Replace this day</button>
    </template>
  </ActionDialog>
  <RestoreDialog v-else-if="dialog === 'restore-backup'" :restore @close="close" />
  <CopyDayDialog v-else-if="dialog === 'copy-day'" @close="close" />
  <CarryDialog v-else-if="dialog === 'carry-forward'" @close="close" />
  <KeepRoutesDialog v-else-if="dialog === 'keep-routes'" @close="close" />
  <ActionDialog
    v-else-if="dialog === 'refresh-day'"
    :title="`Bring ${dayName(workspace.date)} up to date?`"
    label="Bring up to date"
    :action="() => call('refreshDay', { date: workspace.date })"
    @close="close"
  >
    <p>
      A past day keeps the fleet, drivers, sites and rules that it had. This gives it those of today instead, and times
      its routes again.
    </p>
  </ActionDialog>
  <ActionDialog
    v-else-if="dialog === 'clear-day'"
    :title="`Clear ${dayName(workspace.date)}?`"
    label="Clear day"
    :action="() => call('clearDay', { date: workspace.date })"
    danger
    @close="close"
  >
    <p>
      This removes the day’s orders, routes, locks and snapshots. It starts again from the depot’s fleet and standing
      orders. Undo brings it back.
    </p>
  </ActionDialog>
</template>
