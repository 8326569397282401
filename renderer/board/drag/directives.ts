/** `v-drag-source` and `v-drop-target`, for the rows of lists. */
import type { Directive } from 'vue';
import { useDay } from '../../state/day.ts';
import type { StopView } from '../route-view.ts';
import { type Drop, dropAfter, type OrderCargo, type Source } from './cargo.ts';
import { useDrag } from './drag.ts';
import { zones } from './zones.ts';

/** A stop's upper half is the gap before it, and its lower half the gap after it. */
export type Target = { vehicle: string } | { stop: StopView } | { unplanned: true };

const sources = new WeakMap<Element, Source | undefined>();

export const vDragSource: Directive<HTMLElement, Source | undefined> = (element, { value }) => {
  sources.set(element, value);
  element.addEventListener('pointerdown', press);
};

function press(event: PointerEvent): void {
  const source = sources.get(event.currentTarget as Element);
  if (source) useDrag().pressOrders(event, [source]);
}

export const vDropTarget: Directive<HTMLElement, Target | undefined> = (element, { value: target }) => {
  if (!target) return void zones.delete(element);
  const leave = (): void => void delete element.dataset.drop;
  zones.set(element, {
    leave,
    dropAt({ y }, cargo) {
      const { top, height } = element.getBoundingClientRect();
      const half = y < top + height / 2 ? 'before' : 'after';
      const drop = cargo.kind === 'orders' ? dropOn(target, half, cargo) : undefined;
      if (drop) element.dataset.drop = 'stop' in target ? half : 'onto';
      else leave();
      return drop;
    },
  });
};

function dropOn(target: Target, half: 'before' | 'after', cargo: OrderCargo): Drop | undefined {
  const day = useDay();
  if ('vehicle' in target) return { kind: 'vehicle', vehicle: target.vehicle };
  if ('unplanned' in target) return cargo.orders.some((id) => day.stopsOf.has(id)) ? { kind: 'unplanned' } : undefined;
  const route = day.routeOf.get(target.stop.vehicle.id);
  const index = route?.stops.findIndex(({ key }) => key === target.stop.key) ?? -1;
  return route && index >= 0 ? dropAfter(route, half === 'before' ? index - 1 : index, cargo) : undefined;
}
