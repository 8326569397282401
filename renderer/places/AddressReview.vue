<script setup lang="ts">
/** The button that opens the review list. It shows only while there is something to check. */
import { MapPinned } from '@lucide/vue';
import { ref } from 'vue';
import { whole } from '../ui/format.ts';
import { useAddressesToCheck } from './addresses-to-check.ts';
import ReviewDialog from './ReviewDialog.vue';

const review = useAddressesToCheck();
const isOpen = ref(false);
</script>

<template>
  <button v-if="review.sites.length > 0" type="button" class="button caution" @click="isOpen = true">
    <MapPinned :size="15" />{{ whole(review.sites.length) }}
    {{ review.sites.length === 1 ? 'address' : 'addresses' }} to check
  </button>
  <Teleport to="body"><ReviewDialog v-if="isOpen" @close="isOpen = false" /></Teleport>
</template>

<style scoped>
.button {
  border-color: color-mix(in srgb, var(--caution) 35%, transparent);
  background: var(--caution-wash);
}
</style>
