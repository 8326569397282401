<script setup lang="ts">
import type { EventPreview } from '../../main/api.ts';
import { clock, count, delay, duration, money, orderLabel } from '../ui/format.ts';

defineProps<{ preview: EventPreview }>();
</script>

<template>
  <p>
    <b>{{
      preview.changes.length ? `${count(preview.changes.length, 'route')} would change` : 'No route would change'
    }}</b>
    <span v-if="Math.abs(preview.costChange) >= 0.5 && !preview.leftOut.length" class="muted">
      · costs {{ money(Math.round(Math.abs(preview.costChange))) }} {{ preview.costChange > 0 ? 'more' : 'less' }}
    </span>
  </p>
  <p v-if="preview.note">{{ preview.note }}</p>
  <table v-if="preview.atRisk.length" aria-label="Customers at risk">
    <caption class="heading">
      Customers at risk
    </caption>
    <tbody>
      <tr v-for="({ order, customer, phone, start, lateSeconds }, index) in preview.atRisk" :key="index">
        <td class="figures">{{ clock(start) }}</td>
        <td class="wide">
          {{ orderLabel(customer, order) }}
        </td>
        <td class="figures" :class="lateSeconds > 0 ? 'danger' : 'caution'">
          {{ lateSeconds > 0 ? `${delay(lateSeconds)} late` : `${duration(-lateSeconds)} to spare` }}
        </td>
        <td class="figures">{{ phone ?? 'no phone' }}</td>
      </tr>
    </tbody>
  </table>
  <table v-if="preview.leftOut.length" aria-label="Left without a vehicle">
    <caption class="heading">
      Left without a vehicle:
      {{
        preview.leftOut.length
      }}
    </caption>
    <tbody>
      <tr v-for="{ order, customer, phone, why } in preview.leftOut" :key="order">
        <td class="wide">
          {{ orderLabel(customer, order) }}
          <p v-if="why" class="muted small">{{ why }}</p>
        </td>
        <td class="figures">{{ phone }}</td>
      </tr>
    </tbody>
  </table>
  <ul v-if="preview.broken.length" class="callout danger" aria-label="Broken rules">
    <li v-for="(message, index) in preview.broken" :key="index">{{ message }}</li>
  </ul>
  <div v-for="{ vehicle, name, lines } in preview.changes" :key="vehicle">
    <h3 class="heading">{{ name }}</h3>
    <ul class="lines">
      <li v-for="(line, index) in lines" :key="index">{{ line }}</li>
    </ul>
  </div>
</template>

<style scoped>
table {
  border-collapse: collapse;
}
caption {
  text-align: start;
}
td {
  padding: 3px 12px 3px 0;
  border-bottom: 1px solid var(--line);
  vertical-align: top;
}
td:last-child {
  padding-right: 0;
}
.wide {
  width: 100%;
  overflow-wrap: anywhere;
}
.lines {
  padding-left: 16px;
  list-style: disc;
  overflow-wrap: anywhere;
}
</style>
