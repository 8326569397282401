<script setup lang="ts">
/** The context menu: what applies to the selection, with the key for each. */
import { computed, onMounted, ref, useTemplateRef } from 'vue';
import type { SelectionCommand } from '../../main/api.ts';
import { keysText } from '../ui/keys-text.ts';
import { useActions } from './actions.ts';
import { KEYS } from './keys.ts';

const GROUPS: SelectionCommand[][] = [
  ['move-to', 'move-earlier', 'move-later', 'set-time', 'unplan', 'hold', 'edit-order'],
  ['lock-vehicle', 'lock-place', 'lock-time', 'lock-route', 'release'],
  ['optimise-routes', 'reorder', 'reverse', 'swap', 'select-stops'],
  ['hide', 'isolate', 'show-all'],
];
const MARGIN = 6;

const props = defineProps<{ x: number; y: number }>();
const emit = defineEmits<{ close: [] }>();
const actions = useActions();
const menu = useTemplateRef('menu');
const corner = ref({ left: '0', top: '0' });
const opener = document.activeElement as HTMLElement | null;
const groups = computed(() =>
  GROUPS.map((group) => group.filter((command) => actions.table[command].run)).filter((group) => group.length > 0),
);

function close(): void {
  opener?.focus();
  emit('close');
}

function choose(command: SelectionCommand): void {
  close();
  actions.perform(command);
}

function onKey(event: KeyboardEvent): void {
  const items = [...(menu.value?.querySelectorAll('button') ?? [])];
  const at = items.indexOf(document.activeElement as HTMLButtonElement);
  const goal = { ArrowDown: (at + 1) % items.length, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }[event.key];
  const keyed = groups.value.flat().find((command) => KEYS[command] === event.key.toUpperCase());
  if (goal !== undefined) items.at(goal)?.focus();
  else if (event.key === 'Escape' || event.key === 'Tab') close();
  else if (keyed && !event.ctrlKey && !event.metaKey) choose(keyed);
  else return;
  event.preventDefault();
}

function onBlur({ relatedTarget }: FocusEvent): void {
  if (!menu.value?.contains(relatedTarget as Node | null)) emit('close');
}

onMounted(() => {
  if (!menu.value || groups.value.length === 0) return emit('close');
  menu.value.showPopover();
  const { width, height } = menu.value.getBoundingClientRect();
  const within = (wanted: number, most: number): string => `${Math.max(Math.min(wanted, most - MARGIN), MARGIN)}px`;
  corner.value = { left: within(props.x, innerWidth - width), top: within(props.y, innerHeight - height) };
  menu.value.querySelector('button')?.focus();
});
</script>

<template>
  <div
    ref="menu"
    class="popup"
    popover="manual"
    role="menu"
    aria-label="Actions"
    tabindex="-1"
    :style="corner"
    @keydown="onKey"
    @focusout="onBlur"
    @contextmenu.prevent
  >
    <div v-for="group in groups" :key="group[0]" role="group">
      <button v-for="command in group" :key="command" class="row" role="menuitem" @click="choose(command)">
        <span class="grow">{{ actions.table[command].label }}</span>
        <span class="muted small" aria-hidden="true">{{ keysText(KEYS[command] ?? '') }}</span>
      </button>
    </div>
  </div>
</template>

<style scoped>
.popup {
  inset: auto;
  max-height: calc(100vh - 12px);
}
[role='group'] + [role='group'] {
  margin-top: 4px;
  padding-top: 4px;
  border-top: 1px solid var(--line);
}
.row {
  gap: 28px;
  padding: 3px 9px;
  border-radius: 5px;
  white-space: nowrap;
}
</style>
