<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { useTemplateRef } from 'vue';
import { useWorkspace } from '../state/workspace.ts';
import { addDays, dayName } from '../ui/format.ts';

const workspace = useWorkspace();
const picker = useTemplateRef('picker');

function pick(): void {
  if (picker.value?.value && picker.value.validity.valid) workspace.date = picker.value.value;
}
</script>

<template>
  <div class="switcher" role="group" aria-label="Day">
    <button class="button quiet square" aria-label="Previous day" @click="workspace.date = addDays(workspace.date, -1)">
      <ChevronLeft :size="17" />
    </button>
    <button class="button quiet date" title="Choose a day" @click="picker?.showPicker()">
      {{ dayName(workspace.date) }}
    </button>
    <input
      ref="picker"
      type="date"
      max="9999-12-31"
      tabindex="-1"
      aria-hidden="true"
      :value="workspace.date"
      @change="pick"
    />
    <button class="button quiet square" aria-label="Next day" @click="workspace.date = addDays(workspace.date, 1)">
      <ChevronRight :size="17" />
    </button>
    <button v-if="workspace.date !== workspace.depot?.today" class="button today" @click="workspace.showToday">
      Go to today
    </button>
  </div>
</template>

<style scoped>
.switcher {
  position: relative;
  display: flex;
  align-items: center;
}
.date {
  width: 132px;
  padding: 0;
  font-size: 14px;
  font-weight: 600;
}
input {
  position: absolute;
  inset: 0 auto 0 30px;
  width: 132px;
  opacity: 0;
  pointer-events: none;
}
.today {
  height: 24px;
  margin-left: 4px;
  padding: 0 8px;
  font-size: 12px;
}
</style>
