<script setup lang="ts">
import type { Span } from '../../../main/api.ts';
import { useDay } from '../../state/day.ts';
import { spans } from '../../ui/format.ts';
import type { Booking, SiteLanes } from './bookings.ts';
import { selectionOf } from '../selection.ts';
import { place } from './timeline-geometry.ts';

defineProps<{
  sites: SiteLanes[];
  span: Span;
  /** Where a booking's text goes: on its bar, or in the room up to the next one. */
  text: 'inside' | 'beside';
}>();
const day = useDay();

const isChosen = ({ stops }: Booking): boolean => stops.some((view) => view === day.selected.stop);
const describe = ({ text, span }: Booking): string => `${text}, ${spans([span])}`;
</script>

<template>
  <p v-if="!sites.length" class="none muted small">Nothing is planned here.</p>
  <ul v-for="{ site, title, lanes } in sites" :key="site.id" :aria-label="title">
    <li class="site small">
      <span class="clip">{{ title }}</span>
    </li>
    <li
      v-for="{ label, bookings } in lanes"
      :key="label"
      class="lane"
      :aria-label="label"
      :aria-current="bookings.some(isChosen)"
    >
      <span class="name muted small"
        ><span class="clip">{{ label }}</span></span
      >
      <div class="bars">
        <template v-for="(booking, at) in bookings" :key="booking.stops[0].key">
          <button
            class="bar service clip"
            :class="{ chosen: isChosen(booking) }"
            :style="{ '--colour': booking.stops[0].vehicle.colour, ...place(booking.span, span) }"
            :title="describe(booking)"
            :aria-label="describe(booking)"
            @click="day.select(selectionOf(booking.stops[0]))"
          >
            {{ text === 'inside' ? booking.text : '' }}
          </button>
          <span
            v-if="text === 'beside'"
            class="beside clip"
            :style="place([booking.span[1], bookings[at + 1]?.span[0] ?? span[1]], span)"
          >
            {{ booking.text }}
          </span>
        </template>
      </div>
    </li>
  </ul>
</template>

<style scoped>
.none,
.site {
  position: relative;
  padding: 4px 12px 2px;
}
.site {
  display: flex;
  font-weight: 600;
}
.site span {
  padding-right: 8px;
  background: var(--surface);
}
.bar {
  color: #fff;
  font-size: 10px;
  font-weight: 600;
  text-indent: 3px;
  text-overflow: clip;
}
.beside {
  position: absolute;
  font-size: 11px;
  line-height: 24px;
  text-indent: 7px;
}
</style>
