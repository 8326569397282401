<script setup lang="ts">
/** The board's dialogs, and those of its commands that work from any page. */
import type { Component } from 'vue';
import { onCommand } from '../state/commands.ts';
import { useWorkspace } from '../state/workspace.ts';
import { type BoardDialog, useActions } from './actions.ts';
import KeysDialog from './dialogs/KeysDialog.vue';
import MoveDialog from './dialogs/MoveDialog.vue';
import RunDialog from './dialogs/RunDialog.vue';
import SnapshotsDialog from './dialogs/SnapshotsDialog.vue';
import SwapDialog from './dialogs/SwapDialog.vue';
import TimeDialog from './dialogs/TimeDialog.vue';
import { useRuns } from './runs.ts';

const DIALOGS: Record<BoardDialog, Component> = {
  move: MoveDialog,
  time: TimeDialog,
  swap: SwapDialog,
  run: RunDialog,
  snapshots: SnapshotsDialog,
  keys: KeysDialog,
};

const workspace = useWorkspace();
const actions = useActions();
const runs = useRuns();

function open(dialog: BoardDialog): void {
  [workspace.page, actions.dialog] = ['board', dialog];
}

onCommand({
  optimise: () => runs.optimise(),
  'fit-unplanned': runs.fitUnplanned,
  'run-options': () => open('run'),
  stop: runs.stop,
  'keep-result': () => runs.settle(true),
  'discard-result': () => runs.settle(false),
  'new-order': () => (workspace.dialog = { kind: 'order' }),
  snapshots: () => open('snapshots'),
  'show-keys': () => open('keys'),
});
</script>

<template>
  <component :is="DIALOGS[actions.dialog]" v-if="actions.dialog" @close="actions.dialog = undefined" />
</template>
