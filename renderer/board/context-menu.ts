import { shallowRef } from 'vue';

/** Where the menu of actions on the selection is open, in the window's pixels. */
export const menuPosition = shallowRef<{ x: number; y: number }>();

/** Opens the menu of actions on whatever is selected. A mouse event will do as the position. */
export function openMenu({ x, y }: { x: number; y: number }): void {
  menuPosition.value = { x, y };
}
