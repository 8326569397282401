<script setup lang="ts">
import { keysText } from '../../ui/keys-text.ts';
import ModalDialog from '../../ui/ModalDialog.vue';
import { KEYS } from '../keys.ts';

const GROUPS = {
  'Getting about': [
    ['Find an order', 'Ctrl+F, /'],
    ['Next list or pane', KEYS['next-pane']],
    ['Select more', 'Shift+↑ ↓'],
    ['Pick out rows', 'Ctrl+↑ ↓, Space'],
    ['Select the route’s stops', KEYS['select-stops']],
    ['Next broken rule', KEYS['next-fault']],
    ['All that applies', 'Shift+F10'],
    ['Clear the selection', 'Esc'],
    ['Undo', 'Ctrl+Z'],
  ],
  'Map and timelines': [
    ['Zoom to the selection', KEYS['map-fit-selection']],
    ['Zoom in, out, show all', '+ − 0'],
    ['Vehicles', 'Alt+1'],
    ['Docks, Rendezvous', 'Alt+2, Alt+3'],
  ],
  Stops: [
    ['Move to a vehicle or place', KEYS['move-to']],
    ['One stop earlier, later', 'Alt+↑ ↓'],
    ['Set a time, start or dock', KEYS['set-time']],
    ['Best places, and why not', KEYS['show-places']],
    ['Unplan', `${KEYS.unplan}, Delete`],
    ['Hold back', KEYS.hold],
    ['Edit the order', KEYS['edit-order']],
    ['New order', 'Ctrl+N'],
  ],
  Locks: [
    ['To its vehicle', KEYS['lock-vehicle']],
    ['In place', KEYS['lock-place']],
    ['Keep the time', KEYS['lock-time']],
    ['The whole route', KEYS['lock-route']],
    ['Release', KEYS.release],
  ],
  Routes: [
    ['Best order', KEYS.reorder],
    ['Reverse', KEYS.reverse],
    ['Swap work', KEYS.swap],
    ['Hide', KEYS.hide],
    ['Show alone', KEYS.isolate],
  ],
  Optimising: [
    ['Everything', 'Ctrl+Enter'],
    ['With options', 'Ctrl+Shift+Enter'],
    ['The selected routes', KEYS['optimise-routes']],
    ['Fit in the unplanned', KEYS['fit-unplanned']],
    ['Stop', 'Ctrl+.'],
    ['Keep the result', 'Ctrl+K'],
    ['Discard it', 'Ctrl+Shift+K'],
    ['Snapshots', 'Ctrl+Shift+H'],
  ],
};
</script>

<template>
  <ModalDialog title="Keys on the board" style="--dialog-width: 860px">
    <div class="groups">
      <section v-for="(keys, title) in GROUPS" :key="title">
        <h3 class="heading">{{ title }}</h3>
        <p v-for="[label, key] in keys" :key="label">
          <span class="grow">{{ label }}</span> <kbd class="muted">{{ keysText(key ?? '') }}</kbd>
        </p>
      </section>
    </div>
    <template #buttons="{ close }"><button class="button" autofocus @click="close">Close</button></template>
  </ModalDialog>
</template>

<style scoped>
.groups {
  columns: 3;
  column-gap: 36px;
}
section {
  padding-bottom: 16px;
  break-inside: avoid;
}
p {
  display: flex;
  padding-top: 4px;
}
kbd {
  font: inherit;
}
</style>
