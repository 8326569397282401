<script setup lang="ts">
import { computed } from 'vue';
import { useDay } from '../../state/day.ts';
import { delay } from '../../ui/format.ts';
import { captionOf } from './captions.ts';
import type { DockLane } from './docks.ts';
import MarkBar from './MarkBar.vue';
import { type Ruler, xOf } from './ruler.ts';
import { textWidth } from './text-width.ts';

const props = defineProps<{ lane: DockLane; ruler: Ruler; shortNames: Map<string, string> }>();

const day = useDay();
const bookings = computed(() => {
  const { marks, dock } = props.lane;
  /** How far the captions so far reach. */
  let taken = 0;
  return marks.map((mark, at) => {
    const [left, right] = mark.span.map((time) => xOf(props.ruler, time));
    const next = xOf(props.ruler, marks[at + 1]?.span[0] ?? Infinity);
    const { vehicle } = mark.stops[0];
    const names = [vehicle.label, props.shortNames.get(vehicle.label) ?? vehicle.label];
    const wait = dock ? undefined : `${vehicle.label} waits ${delay(mark.span[1] - mark.span[0])}`;
    const room = { inside: right - left, after: next - right, before: left - taken, lines: mark.half || wait ? 1 : 2 };
    const caption = captionOf(wait ? [wait, ...names] : names, room, textWidth);
    taken = Math.max(taken, right + (caption?.side === 'after' ? textWidth(caption.lines[0]) + 6 : 0));
    const lead = wait ? `${wait} for a dock` : vehicle.label;
    // Voice control goes by what is written, so a shortened name is spoken too.
    const written = caption?.lines.join(' ') ?? '';
    return { mark, vehicle, caption, lead: lead.includes(written) ? lead : `${lead}, ${written}` };
  });
});
</script>

<template>
  <MarkBar
    v-for="({ mark, vehicle, caption, lead }, index) in bookings"
    :key="mark.key"
    :class="[lane.dock ? 'service' : 'queue', mark.half, { dimmed: day.hidden.has(vehicle.id) }]"
    :style="{ '--colour': vehicle.colour }"
    :mark
    :index
    :ruler
    :lead
    :is-faulty="mark.half !== undefined"
  >
    <span v-if="caption" class="caption" :class="caption.side">{{ caption.lines.join('\n') }}</span>
  </MarkBar>
</template>
