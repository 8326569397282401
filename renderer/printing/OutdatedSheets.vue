<script setup lang="ts">
import { useDay } from '../state/day.ts';
import { count } from '../ui/format.ts';
import { usePrinting } from './state.ts';

const day = useDay();
const printing = usePrinting();
</script>

<template>
  <section v-if="printing.outdated.length && !day.isRunning" class="callout small" aria-label="Sheets out of date">
    <details>
      <summary>{{ count(printing.outdated.length, 'sheet') }} out of date</summary>
      <div class="sheets">
        <div v-for="{ vehicle, revision, changes } in printing.outdated" :key="vehicle">
          <b>{{ day.index.vehicles.get(vehicle)?.label ?? vehicle }}</b>, since revision {{ revision }}
          <ul>
            <li v-for="(change, index) in changes" :key="index">{{ change }}</li>
          </ul>
        </div>
      </div>
    </details>
    <button class="button small" @click="printing.reprint()">Reprint</button>
  </section>
</template>

<style scoped>
section {
  position: relative;
  flex: none;
  margin: 8px 8px 0;
}
summary {
  margin-right: 70px;
  font-weight: 600;
  cursor: pointer;
}
.sheets {
  display: grid;
  gap: 6px;
  max-height: 180px;
  margin-top: 8px;
  overflow: auto;
  color: var(--text);
}
ul {
  padding-left: 16px;
  list-style: disc;
}
.button {
  position: absolute;
  top: 4px;
  right: 5px;
  color: var(--text);
}
</style>
