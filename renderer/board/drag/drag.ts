import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Preview } from '../../../main/api.ts';
import { useDay } from '../../state/day.ts';
import { type Cargo, type Drop, isSameDrop, orderCargo, type Source } from './cargo.ts';
import { EdgeScroller } from './edge-scroller.ts';
import { follow, type Point } from './gesture.ts';
import { moveOf, selectionAfter } from './outcome.ts';
import { surroundingsAt, type Zone } from './zones.ts';

/** The one drag in progress: what is held, where it would land, and what that would do. */
export const useDrag = defineStore('drag', () => {
  const day = useDay();
  const cargo = shallowRef<Cargo>();
  const pointer = shallowRef<Point>({ x: 0, y: 0 });
  const drop = shallowRef<Drop>();
  /** Always of the present drop; absent while it is being worked out. */
  const preview = shallowRef<Preview>();
  const isActive = computed(() => cargo.value !== undefined);
  const scroller = new EdgeScroller(aim);
  let zone: Zone | undefined;
  let cancel: (() => void) | undefined;
  let isAsking = false;

  /** `pickUp` is called once the press has turned out to be a drag. */
  function press(event: PointerEvent, pickUp: () => Cargo | undefined): void {
    if (event.button !== 0 || !event.isPrimary) return;
    cancel = follow(event, {
      start() {
        cargo.value = pickUp();
        day.holdProposals(true);
      },
      move(point) {
        pointer.value = point;
        if (cargo.value) scroller.follow(point, cargo.value);
        aim();
      },
      finish: () => void finish(),
      cancel() {
        putDown();
        day.holdProposals(false);
      },
    });
  }

  function pressOrders(event: PointerEvent, sources: Source[]): void {
    press(event, () => orderCargo(sources, day));
  }

  function aim(isStale = false): void {
    if (!cargo.value) return;
    const under = surroundingsAt(pointer.value).zone;
    if (under !== zone) zone?.leave?.();
    zone = under;
    const next = zone?.dropAt(pointer.value, cargo.value);
    if (!isStale && isSameDrop(next, drop.value)) return;
    [drop.value, preview.value] = [next && { ...next }, undefined];
    void ask();
  }

  /** One question at a time, and then only about where the pointer has got to. */
  async function ask(): Promise<void> {
    const asked = drop.value;
    const move = cargo.value && asked && moveOf(cargo.value, asked);
    if (isAsking || !move) return;
    isAsking = true;
    const answer = await day.preview(move).finally(() => (isAsking = false));
    if (drop.value === asked) preview.value = answer;
    else await ask();
  }

  /** The cargo stays where it was let go until the move is stored. It never springs back, and the board is drawn once. */
  async function finish(): Promise<void> {
    const held = cargo.value;
    const move = held && drop.value && moveOf(held, drop.value);
    scroller.stop();
    if (held && move) {
      const land = (isMade: boolean): void => {
        if (cargo.value !== held) return;
        putDown();
        // The panel then offers to release the lock that the drop has set.
        const selection = isMade && selectionAfter(held, move);
        if (selection) day.select(selection);
      };
      // Only the move's answer says which order a part has become.
      const hasParts = held.stops.some(({ stop }) => stop.part);
      const stopWatching = watch(
        () => day.revision,
        () => land(!hasParts),
        { flush: 'sync' },
      );
      const effect = await day.move(move).finally(stopWatching);
      land(effect?.newOrders.length === 0);
    } else putDown();
    if (!cargo.value) day.holdProposals(false);
  }

  function putDown(): void {
    scroller.stop();
    zone?.leave?.();
    [zone, cargo.value, drop.value, preview.value] = [undefined, undefined, undefined, undefined];
  }

  watch(
    () => day.view.date,
    () => cancel?.(),
  );
  watch(
    () => day.routes,
    () => aim(true),
    { flush: 'post' },
  );

  return { cargo, pointer, drop, preview, isActive, press, pressOrders };
});
