<script setup lang="ts">
/** A site's position in its form. While the address is being changed, it shows where saving would put the site. */
import { computed, shallowRef, watch } from 'vue';
import type { Finding, Located } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';
import GradeMark from './GradeMark.vue';
import { byHand, type Pick } from './picks.ts';
import PinField from './PinField.vue';

const TYPING_PAUSE_MS = 300;

const {
  lat,
  lon,
  address = '',
  located,
} = defineProps<{ lat?: number; lon?: number; address?: string; located?: Located }>();
const emit = defineEmits<{ pick: [found: Pick] }>();
const { attempt } = useNotices();
const finding = shallowRef<Finding>();

const own = computed(() => (lat === undefined || lon === undefined ? undefined : { lat, lon }));
const isLookedUp = computed(
  () => address.trim() !== '' && (!own.value || (located?.by === 'map' && located.address !== address)),
);
const pin = computed(() => (finding.value ? finding.value.best : own.value));
const shown = computed((): Located | undefined => {
  if (!finding.value) return located;
  const { best, doubt, candidates } = finding.value;
  return { address, by: 'map', grade: best?.grade, label: best?.label, doubt, candidates };
});
const candidates = computed(() => (shown.value?.doubt ? (shown.value.candidates ?? []) : []));
/** Changes whenever the pin has moved other than by hand on this map. */
const subject = computed(
  () => (shown.value?.label ?? shown.value?.doubt) && [shown.value?.label, shown.value?.doubt].join(),
);
const lastSubject = shallowRef(subject.value);
watch(subject, (next) => (lastSubject.value = next ?? lastSubject.value));

watch(
  [() => address, isLookedUp],
  (_now, before, onCleanup) => {
    if (!isLookedUp.value) return void (finding.value = undefined);
    let isCurrent = true;
    async function lookUp(): Promise<void> {
      const found = await attempt(call('findAddress', { address: address.slice(0, 2000) }));
      if (isCurrent) finding.value = found ?? undefined;
    }
    const timer = setTimeout(lookUp, before.length > 0 ? TYPING_PAUSE_MS : 0);
    onCleanup(() => ((isCurrent = false), clearTimeout(timer)));
  },
  { immediate: true },
);
</script>

<template>
  <section class="picker" aria-label="Position">
    <PinField
      :pin
      :candidates
      :grade="shown?.grade"
      :subject="lastSubject"
      @pick="emit('pick', byHand(address, $event))"
    />
    <p class="standing small">
      <GradeMark :located="shown" :placed="pin !== undefined" />
      <span class="muted clip">{{ pin ? 'Drag the pin to correct it.' : 'Click the map to set the pin.' }}</span>
    </p>
    <p v-if="shown?.doubt" class="callout small" role="status">
      {{ shown.doubt }}
      <button v-if="pin" type="button" class="link" @click="emit('pick', byHand(address, { ...shown, ...pin }))">
        The pin is right
      </button>
    </p>
  </section>
</template>

<style scoped>
.picker {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 8px;
  min-height: 300px;
}
.standing {
  display: flex;
  gap: 10px;
}
.callout .link {
  color: inherit;
  font-weight: 500;
}
</style>
