<script setup lang="ts">
import { Lock } from '@lucide/vue';

defineProps<{ locks?: { text: string }[] }>();
</script>

<template>
  <span class="mark" role="img" aria-label="Locked" :title="locks?.map((lock) => lock.text).join('\n')">
    <Lock :size="13" :stroke-width="2.4" />
  </span>
</template>

<style scoped>
.mark {
  display: inline-flex;
  flex: none;
}
</style>
