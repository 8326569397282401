<script setup lang="ts">
/** An address field that offers the map's addresses as it is typed. */
import { shallowRef } from 'vue';
import type { Candidate } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';
import ComboBox from '../ui/ComboBox.vue';
import { fromSuggestion, GRADE_WORDS } from './picks.ts';

const text = defineModel<string>({ required: true });
const emit = defineEmits<{ pick: [found: ReturnType<typeof fromSuggestion>] }>();
const { attempt } = useNotices();
const offers = shallowRef<Candidate[]>([]);
let asked = 0;

function close(): void {
  asked++;
  offers.value = [];
}

async function search(typed: string): Promise<void> {
  const turn = ++asked;
  const found = await attempt(call('suggestAddresses', { text: typed.slice(0, 500) }));
  if (turn === asked) offers.value = found ?? [];
}

function pick(offer: Candidate): void {
  close();
  text.value = offer.label;
  emit('pick', fromSuggestion(offer));
}
</script>

<template>
  <ComboBox
    v-slot="{ offer }"
    label="Addresses on the map"
    :text
    :offers
    @type="search((text = $event))"
    @browse="search(text)"
    @pick="pick"
    @close="close"
  >
    <span class="clip grow">{{ offer.label }}</span>
    <span class="muted small">{{ GRADE_WORDS[offer.grade] }}</span>
  </ComboBox>
</template>
