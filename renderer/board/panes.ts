import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { remembered } from '../state/remembered.ts';

export type Pane = 'lists' | 'panel';

/** In pixels. Until the user chooses a width, it is a share of the window's, up to `roomy`. */
export const PANE_WIDTHS = {
  lists: { least: 240, share: 0.2, roomy: 320 },
  panel: { least: 290, share: 0.23, roomy: 370 },
};
/** Of the window for each pane, so that the map always has room. */
const MOST_SHARE = 0.33;

/** The widths of the panes on either side of the map. */
export const usePanes = defineStore('panes', () => {
  const chosen = remembered<Partial<Record<Pane, number>>>('panes', {});
  const windowWidth = ref(innerWidth);
  addEventListener('resize', () => (windowWidth.value = innerWidth));
  const mostWidth = computed(() => Math.round(windowWidth.value * MOST_SHARE));
  const fitted = (pane: Pane, width: number): number =>
    Math.round(Math.max(Math.min(width, mostWidth.value), PANE_WIDTHS[pane].least));

  function widthOf(pane: Pane): number {
    const { share, roomy } = PANE_WIDTHS[pane];
    return fitted(pane, chosen[pane] ?? Math.min(windowWidth.value * share, roomy));
  }

  function moveEdge(pane: Pane, rightwards: number, from = widthOf(pane)): void {
    chosen[pane] = fitted(pane, from + (pane === 'lists' ? rightwards : -rightwards));
  }

  const columns = computed(() => `${widthOf('lists')}px minmax(0, 1fr) ${widthOf('panel')}px`);
  return { chosen, mostWidth, columns, widthOf, moveEdge };
});
