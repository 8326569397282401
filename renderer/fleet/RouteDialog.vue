<script setup lang="ts">
import type { StandingRoute } from '../../main/api.ts';
import type { Listing } from '../records/listing.ts';
import type { Opening } from '../records/editing.ts';
import RecordDialog from '../records/RecordDialog.vue';
import CallsControl from './CallsControl.vue';

defineProps<{ listing: Listing<StandingRoute>; opening: Opening<StandingRoute> }>();
</script>

<template>
  <RecordDialog :listing :opening :controls="{ sites: CallsControl }" />
</template>
