<script setup lang="ts">
import type { DayEvent } from '../../main/api.ts';
import { onCommand, runCommand } from '../state/commands.ts';
import { useDay } from '../state/day.ts';
import BreakdownEvent from './BreakdownEvent.vue';
import CancelledEvent from './CancelledEvent.vue';
import CloseDialog from './CloseDialog.vue';
import DoneEvent from './DoneEvent.vue';
import FailedEvent from './FailedEvent.vue';
import LateEvent from './LateEvent.vue';
import NowDialog from './NowDialog.vue';
import SickEvent from './SickEvent.vue';
import { useRunning } from './state.ts';

const FORMS = {
  done: DoneEvent,
  failed: FailedEvent,
  late: LateEvent,
  cancelled: CancelledEvent,
  sick: SickEvent,
  breakdown: BreakdownEvent,
};

const day = useDay();
const running = useRunning();
const close = (): void => (running.dialog = undefined);

function report(kind: DayEvent['type']): void {
  if (running.now === undefined && kind !== 'sick' && kind !== 'cancelled')
    return running.open({ kind: 'now', then: `event-${kind}` });
  const { vehicle, order, route, stop } = day.selected;
  running.open({ kind, vehicle: vehicle?.id, order: order?.id, stop: stop && route?.stops.indexOf(stop) });
}

onCommand({
  'set-now': () => running.open({ kind: 'now' }),
  'urgent-order': () =>
    running.now === undefined ? running.open({ kind: 'now', then: 'urgent-order' }) : runCommand('new-order'),
  'close-day': () => running.open({ kind: 'close' }),
  ...Object.fromEntries(
    (Object.keys(FORMS) as DayEvent['type'][]).map((kind) => [`event-${kind}`, () => report(kind)]),
  ),
});
</script>

<template>
  <NowDialog v-if="running.dialog?.kind === 'now'" :then="running.dialog.then" @close="close" />
  <CloseDialog v-else-if="running.dialog?.kind === 'close'" @close="close" />
  <component :is="FORMS[running.dialog.kind]" v-else-if="running.dialog" :subject="running.dialog" @close="close" />
</template>
