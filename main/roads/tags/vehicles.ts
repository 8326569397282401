/** The vehicle that each profile stands for. */
import type { Profile } from '../profiles.ts';

export type Dimension = 'weight' | 'unladenweight' | 'axleload' | 'height' | 'width' | 'length';

export interface VehicleKind {
  /** The transport modes whose tags bind it, the most particular first. */
  modes: string[];
  /** Tonnes and metres. */
  size: Record<Dimension, number>;
  topKmh: number;
  /** Of a car's speed, on roads where its top speed does not hold it back. */
  pace: number;
  /** Of a car's delays: it takes longer to stop and to get going. */
  sluggishness: number;
}

export const VEHICLES: Record<Profile, VehicleKind> = {
  // The smallest of vans, so that only a limit which keeps out every van closes a road.
  van: {
    modes: ['goods', 'motorcar', 'motor_vehicle', 'vehicle'],
    size: { weight: 2, unladenweight: 1.4, axleload: 1, height: 1.9, width: 1.8, length: 4.5 },
    topKmh: 120,
    pace: 1,
    sluggishness: 1,
  },
  truck: {
    modes: ['hgv', 'motorcar', 'motor_vehicle', 'vehicle'],
    size: { weight: 18, unladenweight: 8, axleload: 10, height: 4, width: 2.5, length: 10 },
    topKmh: 85,
    pace: 0.95,
    sluggishness: 1.5,
  },
};
