<script setup lang="ts">
/** The edge of a pane beside the map, which sets that pane's width. */
import { follow } from './drag/gesture.ts';
import { type Pane, PANE_WIDTHS, usePanes } from './panes.ts';

const props = defineProps<{ pane: Pane; label: string }>();
const panes = usePanes();
const KEY_STEP_PIXELS = 20;

function grip(event: PointerEvent): void {
  const [before, from] = [panes.chosen[props.pane], panes.widthOf(props.pane)];
  follow(event, {
    move: ({ x }) => panes.moveEdge(props.pane, x - event.clientX, from),
    cancel: () => (panes.chosen[props.pane] = before),
  });
}
</script>

<template>
  <div
    class="grip"
    :class="`of-${pane}`"
    role="separator"
    tabindex="0"
    aria-orientation="vertical"
    :aria-label="label"
    :aria-valuenow="panes.widthOf(pane)"
    :aria-valuemin="PANE_WIDTHS[pane].least"
    :aria-valuemax="panes.mostWidth"
    @pointerdown="grip"
    @dblclick="panes.chosen[pane] = undefined"
    @keydown.left.prevent="panes.moveEdge(pane, -KEY_STEP_PIXELS)"
    @keydown.right.prevent="panes.moveEdge(pane, KEY_STEP_PIXELS)"
  />
</template>

<style scoped>
/* It lies along the map's side, clear of the lists' scroll bars. */
.grip {
  position: absolute;
  z-index: 1;
  grid-area: 1 / 2 / 2 / 3;
  inset-block: 0;
  width: 6px;
  cursor: col-resize;
  touch-action: none;
}
.of-lists {
  left: -1px;
}
.of-panel {
  right: -1px;
}
.grip:hover {
  background: var(--edge);
}
</style>
