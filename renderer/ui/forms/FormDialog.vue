<script setup lang="ts" generic="Row">
/** A form in a dialog. Enter saves it, and Esc asks before it throws typing away. */
import { nextTick, onMounted, ref, useId, useTemplateRef } from 'vue';
import ModalDialog from '../ModalDialog.vue';
import type { Draft } from './draft.ts';
import type { Refusal } from './entry.ts';

const props = defineProps<{
  title: string;
  draft: Draft<Row>;
  /** The words on the main button. */
  action: string;
  /** No refusals means that it is stored. */
  save: (rows: Row[]) => Promise<Refusal[]>;
  /** Offers to save and go straight on to another. */
  offersAnother?: boolean;
}>();
const emit = defineEmits<{ close: []; another: [] }>();
const formId = useId();
const form = useTemplateRef('form');
const isBusy = ref(false);
const isAsking = ref(false);

onMounted(async () => {
  await nextTick();
  const find = (selector: string): HTMLElement | null => form.value?.querySelector(selector) ?? null;
  (
    find('[aria-invalid="true"]') ??
    find('[data-first] input') ??
    find(':is(input, textarea):enabled') ??
    find('select')
  )?.focus();
});

async function submit({ submitter }: SubmitEvent): Promise<void> {
  if (isBusy.value) return;
  isBusy.value = true;
  const rows = props.draft.finish();
  const refusals = rows && (await props.save(rows).catch((error: Error) => [{ path: [], message: error.message }]));
  isBusy.value = false;
  if (refusals?.length === 0)
    return submitter?.dataset.another ? emit('another') : form.value?.closest('dialog')?.close();
  props.draft.refuse(refusals ?? []);
  await nextTick();
  form.value?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
}

function onEscape(event: KeyboardEvent): void {
  if (event.defaultPrevented || !props.draft.isChanged) return;
  event.preventDefault();
  isAsking.value = !isAsking.value;
}
</script>

<template>
  <ModalDialog
    :title
    class="form"
    :class="{ wide: $slots.aside }"
    @close="emit('close')"
    @keydown.esc="onEscape"
    @keydown.enter="($event.ctrlKey || $event.metaKey) && ($event.preventDefault(), form?.requestSubmit())"
  >
    <div class="sides">
      <form :id="formId" ref="form" novalidate @submit.prevent="submit" @input="isAsking = false"><slot /></form>
      <aside v-if="$slots.aside"><slot name="aside" /></aside>
    </div>
    <p v-for="remark in draft.remarks" :key="remark" class="callout danger" role="alert">{{ remark }}</p>
    <template #buttons="{ close }">
      <template v-if="isAsking">
        <p class="grow caution" role="alert">What you typed is not saved.</p>
        <button class="button danger" @vue:mounted="$event.el.focus()" @click="close">Discard</button>
        <button class="button" @click="isAsking = false">Keep editing</button>
      </template>
      <template v-else>
        <p class="grow muted small"><slot name="note" /></p>
        <button class="button quiet" @click="close">Cancel</button>
      </template>
      <!-- First, so that it is the one that Enter presses. -->
      <button class="button primary" :form="formId" :aria-busy="isBusy">{{ action }}</button>
      <button v-if="offersAnother && !isAsking" class="button another" :form="formId" data-another="yes">
        Save and add another
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.form {
  --dialog-width: 800px;
  margin-top: min(5vh, 80px);
  margin-bottom: 0;
  max-height: calc(100vh - min(5vh, 80px) - 14px);
}
.wide {
  --dialog-width: 1120px;
}
.sides {
  display: flex;
  gap: 18px;
  min-height: 0;
}
form {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 14px;
  min-width: 0;
  margin: -2px -10px -2px -2px;
  padding: 2px 10px 2px 2px;
  overflow: hidden auto;
}
aside {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 8px;
  width: 310px;
  padding-left: 18px;
  overflow: hidden auto;
  border-left: 1px solid var(--line);
}
p.grow {
  align-self: center;
}
.primary {
  order: 1;
  min-width: 72px;
}
</style>
