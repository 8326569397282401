<script setup lang="ts">
/** A dialog that puts a move together, and shows what it would do before it is made. */
import { TriangleAlert } from '@lucide/vue';
import { onUnmounted, shallowRef, useId, watch } from 'vue';
import type { Move, Preview } from '../../../main/api.ts';
import { useDay } from '../../state/day.ts';
import { count, worded } from '../../ui/format.ts';
import ModalDialog from '../../ui/ModalDialog.vue';
import { brokenLines, changeText } from '../effect-text.ts';

/** Without a move, `hint` says what is missing. */
const props = defineProps<{ title: string; verb: string; move?: Move; hint?: string }>();
defineSlots<{ default(props: { preview?: Preview }): unknown }>();
const day = useDay();
const form = useId();
const preview = shallowRef<Preview>();

async function ask(): Promise<void> {
  const asked = JSON.stringify(props.move);
  preview.value = undefined;
  const answer = props.move && (await day.preview(props.move));
  if (answer && asked === JSON.stringify(props.move)) preview.value = answer;
}

function submit({ target }: Event): void {
  if (!props.move || preview.value?.refusal) return;
  void day.move(props.move);
  (target as Element).closest('dialog')?.close();
}

watch([() => JSON.stringify(props.move), () => day.plan], ask, { immediate: true });
onUnmounted(day.endPreview);
</script>

<template>
  <ModalDialog :title>
    <form :id="form" @submit.prevent="submit" @keydown.enter.prevent="submit"><slot :preview /></form>
    <div class="effect" role="status">
      <p v-if="!move" class="muted">{{ hint }}</p>
      <p v-else-if="preview?.refusal" class="caution">{{ worded(preview.refusal) }}</p>
      <template v-else-if="preview">
        <p class="figures">
          <strong>{{ changeText(preview) }}</strong>
        </p>
        <p v-for="line in brokenLines(preview)" :key="line" class="danger small">
          <TriangleAlert :size="13" /> {{ line }}
        </p>
        <p v-if="!preview.broken.length" class="muted small">
          {{ preview.mended ? `Mends ${count(preview.mended, 'broken rule')}.` : 'Breaks no rule.' }}
        </p>
      </template>
    </div>
    <template #buttons="{ close }">
      <button class="button" @click="close">Cancel</button>
      <button class="button primary" :form :disabled="!move || Boolean(preview?.refusal)">{{ verb }}</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
form {
  display: grid;
  grid-template-columns: 70px minmax(0, 1fr);
  gap: 8px;
  align-items: center;
}
form :deep(label) {
  display: contents;
}
.effect {
  height: 104px;
  padding: 8px 10px;
  overflow-y: auto;
  border-radius: 6px;
  background: var(--sunken);
}
strong {
  font-weight: 600;
}
svg {
  vertical-align: -2px;
}
</style>
