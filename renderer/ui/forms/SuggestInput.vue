<script setup lang="ts">
/** A text input that offers its kind's options, if it has any. */
import { computed, ref } from 'vue';
import ComboBox from '../ComboBox.vue';
import type { Kind } from './field.ts';
import { completionOf, type Offer, offersOf, takeOffer } from './offers.ts';

const props = defineProps<{ kind: Kind; mayAdd?: boolean; startsOpen?: boolean }>();
const text = defineModel<string>({ required: true });
/** Browsing shows every option, whatever the text. */
const mode = ref<'closed' | 'typing' | 'browsing'>(props.startsOpen ? 'typing' : 'closed');

const completion = computed(() => completionOf(props.kind, text.value, mode.value === 'typing'));
const offers = computed(() => (mode.value === 'closed' ? [] : offersOf(props.kind, completion.value, props.mayAdd)));

function pick(offer: Offer): void {
  text.value = takeOffer(props.kind, completion.value, offer);
  mode.value = 'closed';
}
</script>

<template>
  <ComboBox
    v-slot="{ offer }"
    label="Suggestions"
    :text
    :offers="kind.options && offers"
    :takes-first="kind.isStrict && completion.query !== ''"
    @type="((text = $event), (mode = 'typing'))"
    @browse="mode = 'browsing'"
    @pick="pick"
    @close="mode = 'closed'"
    @click="mode = mode === 'closed' ? 'browsing' : 'closed'"
  >
    <span class="clip" :class="{ new: offer.isNew }">{{ offer.text }}</span>
    <span v-if="offer.detail && offer.detail !== offer.text" class="clip muted small detail">{{ offer.detail }}</span>
  </ComboBox>
</template>

<style scoped>
.detail {
  flex: 0 1000 auto;
}
.new {
  color: var(--focus);
}
</style>
