<script setup lang="ts">
/** Says so if a site's position is in doubt, and leads to its place in the review list. */
import { computed, ref } from 'vue';
import { useAddressesToCheck } from './addresses-to-check.ts';
import ReviewDialog from './ReviewDialog.vue';

const { site } = defineProps<{ site?: { id: string } }>();
const review = useAddressesToCheck();
const isOpen = ref(false);
const entry = computed(() => review.sites.find(({ id }) => id === site?.id));
</script>

<template>
  <p v-if="entry" class="callout">
    {{ entry.located?.doubt ?? 'This site has no position.' }}
    <button type="button" class="link" @click="isOpen = true">Check the address</button>
  </p>
  <Teleport to="body"><ReviewDialog v-if="isOpen" :first="site?.id" @close="isOpen = false" /></Teleport>
</template>

<style scoped>
.link {
  color: inherit;
  font-weight: 500;
}
</style>
