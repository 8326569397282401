<script setup lang="ts">
import { Lightbulb } from '@lucide/vue';
import { computed } from 'vue';
import { useDay } from '../../state/day.ts';
import { useNotices } from '../../state/notices.ts';
import { worded } from '../../ui/format.ts';
import type { BoardOrder } from '../day-index.ts';
import { effectText } from '../effect-text.ts';
import { useReasons } from '../reasons.ts';

const props = defineProps<{ order: BoardOrder }>();
const day = useDay();
const reasons = useReasons();
const { show } = useNotices();
const reason = computed(() => reasons.of(props.order));

async function apply(message: string): Promise<void> {
  const move = { type: 'remedy', order: props.order.id, message } as const;
  const effect = await day.move(move);
  if (effect) show('info', effectText(move, effect));
}
</script>

<template>
  <p class="callout small">{{ worded(reason?.message ?? 'Not planned yet.') }}</p>
  <ul v-if="reason?.remedies?.length" aria-label="What would help">
    <li v-for="remedy in reason.remedies" :key="remedy.message" class="small">
      <Lightbulb :size="14" class="muted" />
      <span class="grow">{{ worded(remedy.message) }}</span>
      <button
        v-if="remedy.canApply"
        class="button small"
        title="Make this change for this day, and plan the order"
        :disabled="!reasons.isCurrent(order.id)"
        @click="apply(remedy.message)"
      >
        Do it
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  gap: 6px;
}
li {
  display: flex;
  gap: 8px;
  align-items: center;
  overflow-wrap: anywhere;
}
</style>
