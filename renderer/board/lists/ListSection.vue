<script setup lang="ts">
/** One of the board's lists under its heading, which folds it away to give the others room. */
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { ref } from 'vue';
import { whole } from '../../ui/format.ts';

defineProps<{ name: string; size: number; tone?: 'danger' | 'caution' }>();
const isOpen = ref(true);
</script>

<template>
  <section :aria-label="name">
    <header>
      <h2 class="heading grow" :class="tone">
        <button :aria-expanded="isOpen" @click="isOpen = !isOpen">
          {{ name }} ({{ whole(size) }})
          <component :is="isOpen ? ChevronDown : ChevronRight" v-if="size" :size="12" />
        </button>
      </h2>
      <slot name="action" />
    </header>
    <slot v-if="isOpen" />
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
  min-height: 0;
}
section + section {
  border-top: 1px solid var(--line);
}
header {
  display: flex;
  flex: none;
  gap: 8px;
  align-items: center;
  height: 29px;
  padding: 2px 12px 0;
}
h2 button {
  display: flex;
  gap: 3px;
  align-items: center;
  letter-spacing: inherit;
  text-transform: inherit;
}
</style>
