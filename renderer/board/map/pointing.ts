/** What the pointer does on the map: hovering, selecting, drawing a box, and both ends of a drag. */
import { type Ref, shallowRef, watch } from 'vue';
import { useDay } from '../../state/day.ts';
import { openMenu } from '../context-menu.ts';
import { type Cargo, type Drop, dropAfter, isCarried } from '../drag/cargo.ts';
import { useDrag } from '../drag/drag.ts';
import { follow, type Point, pointOf } from '../drag/gesture.ts';
import { zones } from '../drag/zones.ts';
import type { RouteView } from '../route-view.ts';
import { type Selection, selectionOf } from '../selection.ts';
import type { CanvasMap } from './canvas-map.ts';
import type { Call, Marker } from './scene.ts';

export interface Hovered {
  at: Point;
  marker?: Marker;
  route?: RouteView;
}

/** A click may miss a marker by more than a drag may, since a drag that misses pans the map. */
const SLACK = { click: 5, drag: 1.5 };

export function usePointing(map: Ref<CanvasMap | undefined>, isBoxing: Ref<boolean>) {
  const day = useDay();
  const drag = useDrag();
  const hovered = shallowRef<Hovered>();
  /** The selection box, as CSS. */
  const box = shallowRef<Record<string, string>>();

  let wasPanned = false;

  const isOnControl = ({ target }: Event): boolean => (target as Element).closest('.leaflet-control') !== null;
  const selectionOfCall = ({ order, stop }: Call): Selection => (stop ? selectionOf(stop) : { order: order.id });

  function under(event: MouseEvent): Hovered | undefined {
    const at = pointOf(event);
    const marker = map.value?.markerAt(at, SLACK.click);
    const route = marker ? undefined : map.value?.legAt(at)?.line.route;
    return (marker || route) && !isOnControl(event) ? { at, marker, route } : undefined;
  }

  function press(event: PointerEvent): void {
    [hovered.value, wasPanned] = [undefined, false];
    if (event.button !== 0 || isOnControl(event)) return;
    const marker = map.value?.markerAt(pointOf(event), SLACK.drag);
    if (event.shiftKey || (isBoxing.value && !marker?.isSelected)) drawBox(event);
    else if (marker) {
      // One order that was picked out goes alone; otherwise all that the marker stands for go together.
      const calls = marker.isSelected
        ? marker.calls.filter(({ order }) => day.selectedOrders.has(order.id))
        : marker.calls;
      const sources = calls.map(({ order, stop }) => (stop ? { stop } : { order: order.id }));
      drag.pressOrders(event, sources);
    } else return;
    // Leaflet must not pan.
    event.preventDefault();
    event.stopPropagation();
    map.value?.leaflet.getContainer().focus({ preventScroll: true });
  }

  function drawBox(event: PointerEvent): void {
    const from = pointOf(event);
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    follow(event, {
      move({ x, y }) {
        box.value = {
          left: `${Math.min(x, from.x) - left}px`,
          top: `${Math.min(y, from.y) - top}px`,
          width: `${Math.abs(x - from.x)}px`,
          height: `${Math.abs(y - from.y)}px`,
        };
      },
      finish(to) {
        const markers = map.value?.markersBetween(from, to) ?? [];
        const orders = markers.flatMap(({ calls }) => calls.map(({ order }) => order.id));
        day.selectOrders(orders, event.ctrlKey || event.metaKey);
        [box.value, isBoxing.value] = [undefined, false];
      },
      cancel: () => (box.value = undefined),
    });
  }

  /** Clicking a marker again goes on to its next order. */
  function click(event: MouseEvent): void {
    if (wasPanned || isOnControl(event)) return;
    const { marker, route } = under(event) ?? {};
    const mode = event.ctrlKey || event.metaKey || event.shiftKey ? 'toggle' : 'replace';
    const isAgain = marker?.isSelected && mode === 'replace' && day.selectedOrders.size === 1;
    const call = marker?.calls[isAgain ? 1 % marker.calls.length : 0];
    day.select(call ? selectionOfCall(call) : route && { vehicle: route.vehicle.id }, mode);
  }

  function showMenu(event: MouseEvent): void {
    event.preventDefault();
    const { marker, route } = under(event) ?? {};
    if (marker && !marker.isSelected) day.select(selectionOfCall(marker.calls[0]));
    if (route && !day.selectedVehicles.has(route.vehicle.id)) day.select({ vehicle: route.vehicle.id });
    if (day.selection.length > 0) openMenu(event);
  }

  /** A stop stands for its route, at the best position. A leg is exactly there. */
  function dropAt(point: Point, cargo: Cargo): Drop | undefined {
    if (cargo.kind !== 'orders') return undefined;
    const [call] = map.value?.markerAt(point, SLACK.drag)?.calls ?? [];
    if (call?.stop) return isCarried(call.stop, cargo) ? undefined : { kind: 'vehicle', vehicle: call.stop.vehicle.id };
    const hit = call && cargo.orders.includes(call.order.id) ? undefined : map.value?.legAt(point);
    return hit && dropAfter(hit.line.route, hit.leg.from, cargo);
  }

  watch(map, (shown) => {
    if (!shown) return;
    const element = shown.leaflet.getContainer();
    shown.leaflet.on('movestart', () => (hovered.value = undefined));
    shown.leaflet.on('dragstart', () => (wasPanned = true));
    zones.set(element, {
      dropAt,
      scrolling: {
        box: () => element.getBoundingClientRect(),
        scrollBy: ({ x, y }, cargo) => cargo.kind === 'orders' && shown.leaflet.panBy([x, y], { animate: false }),
      },
    });
  });

  const listeners = {
    pointerdownCapture: press,
    click,
    contextmenu: showMenu,
    pointermove: (event: PointerEvent) => (hovered.value = event.buttons === 0 ? under(event) : undefined),
    pointerleave: () => (hovered.value = undefined),
  };
  return { hovered, box, listeners };
}
