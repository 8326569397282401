import { distanceText } from '../../solver/index.ts';
import type { Profile } from './profiles.ts';
import type { Snap } from './routing/snapper.ts';

/** What is wrong with a position, as a place to drive to. */
export interface RoadFlag {
  kind: 'outside' | 'far' | 'cut-off' | 'vans-only' | 'trucks-only';
  /** A few words, like "850 m from a road". */
  label: string;
  /** A sentence that says what follows for travel times. */
  message: string;
}

/** Further than a driver carries goods. */
export const FAR_METRES = 250;

/** Whether a profile's nearest road is far, though another's is not. It then cannot go there at all. */
export function isBarred(own: Snap, other: Snap): boolean {
  return own.spots.length === 0 || own.metres > Math.max(FAR_METRES, other.metres + FAR_METRES / 2);
}

export function flagOf({ van, truck }: Record<Profile, Snap>, inBounds: boolean): RoadFlag | null {
  const nearest = truck.metres < van.metres ? truck : van;
  const away = nearest.metres < 1000 ? `${Math.round(nearest.metres / 10) * 10} m` : distanceText(nearest.metres);
  if (nearest.metres > FAR_METRES && !inBounds) {
    const message = `Outside the map, ${away} from its nearest road. Travel beyond the map is estimated from a straight line.`;
    return { kind: 'outside', label: 'Outside the map', message };
  }
  if (nearest.metres > FAR_METRES) {
    const message = `${away} from the nearest road that can be driven to. That last stretch is estimated from a straight line.`;
    return { kind: 'far', label: `${away} from a road`, message };
  }
  if (nearest.cutOff) {
    const message = 'On roads that the map does not join to the rest. No route leads between the two.';
    return { kind: 'cut-off', label: 'Cut off', message };
  }
  if (isBarred(van, truck)) {
    return {
      kind: 'trucks-only',
      label: 'Trucks only',
      message: 'No road that is open to vans leads here. Only trucks are sent.',
    };
  }
  if (isBarred(truck, van) || truck.cutOff) {
    const message = 'No road that is open to trucks leads here. Only vehicles with the van profile are sent.';
    return { kind: 'vans-only', label: 'Vans only', message };
  }
  return null;
}

export function concerns({ kind }: RoadFlag, profile: Profile): boolean {
  return kind !== (profile === 'van' ? 'vans-only' : 'trucks-only');
}
