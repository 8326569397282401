<script setup lang="ts">
import { useDay } from '../state/day.ts';
import ActionMenu from './ActionMenu.vue';
import { obeyBoardCommands } from './board-commands.ts';
import { menuPosition } from './context-menu.ts';
import DragLayer from './drag/DragLayer.vue';
import BoardLists from './lists/BoardLists.vue';
import BoardMap from './map/BoardMap.vue';
import BoardTimeline from './timeline/BoardTimeline.vue';
import FirstSteps from './FirstSteps.vue';
import PaneGrip from './PaneGrip.vue';
import { usePanes } from './panes.ts';
import SelectionPanel from './panel/SelectionPanel.vue';

const day = useDay();
const panes = usePanes();
obeyBoardCommands();
</script>

<template>
  <h1 class="unseen">Board</h1>
  <FirstSteps v-if="!day.view.orders.length || !day.view.vehicles.length" />
  <div v-else class="board" :style="{ gridTemplateColumns: panes.columns }" :data-revision="day.revision">
    <BoardLists class="side" />
    <BoardMap />
    <SelectionPanel class="panel" />
    <BoardTimeline class="timeline" data-help="timeline" />
    <PaneGrip pane="lists" label="Width of the lists" />
    <PaneGrip pane="panel" label="Width of the panel" />
  </div>
  <DragLayer />
  <ActionMenu
    v-if="menuPosition"
    :key="JSON.stringify(menuPosition)"
    v-bind="menuPosition"
    @close="menuPosition = undefined"
  />
</template>

<style scoped>
.board {
  position: relative;
  display: grid;
  flex: 1;
  grid-template-rows: minmax(0, 1fr) auto;
  min-height: 0;
}
.timeline {
  grid-column: 1 / -1;
}
/* In a low window, a stop's details and its route's stops need the whole height. */
@media (height < 1000px) {
  .panel {
    grid-row: span 2;
  }
  .timeline {
    grid-column: 1 / 3;
  }
}
/* A wide one can spare the timeline's ends, and give both sides the whole height. */
@media (width >= 1700px) {
  .side,
  .panel {
    grid-row: span 2;
  }
  .timeline {
    grid-column: 2;
  }
}
</style>
