<script setup lang="ts">
import { call } from '../state/bridge.ts';
import { useWorkspace } from '../state/workspace.ts';
import { count, dayName } from '../ui/format.ts';
import ActionDialog from './ActionDialog.vue';
import CarryDialog from './CarryDialog.vue';
import CopyDayDialog from './CopyDayDialog.vue';
import { obeyDepotCommands } from './depot-commands.ts';
import KeepRoutesDialog from './KeepRoutesDialog.vue';
import RecoveryDialog from './RecoveryDialog.vue';
import RestoreDialog from './RestoreDialog.vue';

const workspace = useWorkspace();
const { dialog, question, recovery, close, openProblem, restore } = obeyDepotCommands();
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
