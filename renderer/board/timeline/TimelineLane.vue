<script setup lang="ts">
import { Lock } from '@lucide/vue';
import { computed } from 'vue';
import type { Span } from '../../../main/api.ts';
import { spans } from '../../ui/format.ts';
import type { BoardVehicle } from '../day-index.ts';
import type { RouteView, StopView } from '../route-view.ts';
import { type Selected, type Selection, selectionOf } from '../selection.ts';
import { barsOf, place } from './timeline-geometry.ts';

const props = defineProps<{
  vehicle: BoardVehicle;
  span: Span;
  route?: RouteView;
  /** Given only if the selection is on this vehicle. */
  selected?: Selected;
  faultyOrders?: Set<string>;
}>();
defineEmits<{ select: [selection: Selection] }>();

const bars = computed(() => (props.route ? barsOf(props.route) : []));
const offDuty = computed((): Span[] => {
  const [from, to] = props.vehicle.shiftSpan ?? props.span;
  return [
    [props.span[0], from],
    [to, props.span[1]],
  ];
});
const windows = computed(() => {
  const { order, stop } = props.selected ?? {};
  const type = stop?.stop.type;
  return order && (type === 'pickup' || type === 'delivery') ? order.windowSpans[type] : [];
});

const isLocked = (view: StopView): boolean => Boolean(view.number && view.order?.locks.length);

function describe(view: StopView): string {
  const name = view.number ? `${view.number}. ${view.label}` : view.label;
  return `${name}, ${spans([[view.stop.start, view.stop.end]])}${isLocked(view) ? ', locked' : ''}`;
}
</script>

<template>
  <li
    class="lane"
    :style="{ '--colour': vehicle.colour }"
    :aria-current="selected !== undefined"
    :aria-label="vehicle.label"
  >
    <button
      class="name small"
      :class="{ muted: !route, danger: faultyOrders }"
      :title="vehicle.label"
      :tabindex="vehicle.position ? -1 : 0"
      @click="$emit('select', { vehicle: vehicle.id })"
    >
      <span class="swatch" />
      <span class="clip">{{ vehicle.label }}</span>
    </button>
    <div class="bars">
      <span v-for="(off, at) in offDuty" :key="at" class="off" title="Outside the shift" :style="place(off, span)" />
      <span v-for="window in windows" :key="window[0]" class="window" :style="place(window, span)" />
      <template v-for="{ key, kind, span: barSpan, stop } in bars" :key="key">
        <button
          v-if="stop"
          class="bar"
          tabindex="-1"
          :class="[kind, { chosen: stop === selected?.stop, faulty: stop.order && faultyOrders?.has(stop.order.id) }]"
          :style="place(barSpan, span)"
          :title="describe(stop)"
          :aria-label="describe(stop)"
          @click="$emit('select', selectionOf(stop))"
        >
          <span v-if="stop.number" class="room"
            ><span :class="{ long: stop.number > 9 }">{{ stop.number }}</span></span
          >
          <Lock v-if="isLocked(stop)" class="padlock" :size="13" :stroke-width="3" />
        </button>
        <span v-else class="bar" :class="kind" :style="place(barSpan, span)" />
      </template>
    </div>
  </li>
</template>

<style scoped>
.off,
.window {
  position: absolute;
  height: 100%;
}
.off {
  background: color-mix(in srgb, var(--muted) 9%, transparent);
}
.window {
  border-inline: 1px solid var(--colour);
  background: color-mix(in srgb, var(--colour) 20%, transparent);
}
.room {
  position: absolute;
  inset: 0;
  display: grid;
  place-content: center;
  container-type: inline-size;
  color: #fff;
  font-size: 10px;
  font-weight: 600;
  letter-spacing: -0.04em;
}
@container (width < 7px) {
  .room span {
    display: none;
  }
}
@container (width < 13px) {
  .room .long {
    display: none;
  }
}
.padlock {
  position: absolute;
  z-index: 2;
  top: -3px;
  right: -8px;
  padding: 2px;
  border-radius: 50%;
  background: var(--text);
  color: var(--surface);
}
</style>
