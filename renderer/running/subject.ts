import { computed, type ComputedRef, ref, type Ref } from 'vue';
import type { RouteView } from '../board/route-view.ts';
import { useDay } from '../state/day.ts';
import { type Choice, offered, vehicleChoices } from './choices.ts';
import { useRunning } from './state.ts';

interface ChosenVehicle {
  vehicles: Choice<string>[];
  vehicle: Ref<string | undefined>;
  route: ComputedRef<RouteView | undefined>;
}

/** The vehicle that an event's form is about, beginning with the one that was selected. */
export function useVehicle(
  selected: string | undefined,
  isOffered: (route: RouteView) => boolean = () => true,
): ChosenVehicle {
  const day = useDay();
  const vehicles = vehicleChoices(day.routes.filter(isOffered), useRunning().status.broken);
  const vehicle = ref(offered(vehicles, selected));
  return { vehicles, vehicle, route: computed(() => day.routeOf.get(vehicle.value ?? '')) };
}
