/**
 * What a vehicle pays for, and is limited in. VROOM prices and limits driving time, and Waybill only metres and a
 * route's whole length. So a problem's `metres` hold whatever the vehicle needs summed along its route.
 */
import type { Vehicle } from '../format/problem.ts';
import { refuse } from '../format/refuse.ts';
import type { VroomInput, VroomVehicle } from './input.ts';
import { profileOf, type Leg, type Roads } from './roads.ts';

const DEFAULT_PER_HOUR = 3600;
/** Where time and distance both cost, the dearer of a second and a metre is this many units. */
const UNITS_OF_THE_DEARER = 10;

export interface Tariff {
  roads: Roads;
  /** Hundredths of a second of driving for each second of the profile's, as VROOM rounds it. */
  slowness: number;
  /** What the problem's `metres` hold, and a name that is the same whenever they are. */
  measure: Leg;
  name: string;
  /** VROOM's own cost of a leg. */
  price: Leg;
  terms: Pick<Vehicle, 'cost' | 'maxMetres'>;
}

const perHourOf = ({ costs }: VroomVehicle): number => costs?.per_hour ?? DEFAULT_PER_HOUR;

/** Whether `metres` are taken by a limit on distance, so that time must be paid by the length of a route. */
export function paysByLength({ vehicles }: VroomInput): boolean {
  return vehicles.some((vehicle) => vehicle.max_distance !== undefined && perHourOf(vehicle) > 0);
}

export function readTariffs(input: VroomInput, roads: Map<string, Roads>): Tariff[] {
  const byLength = paysByLength(input);
  return input.vehicles.map((vehicle, place) => {
    const own = roads.get(profileOf(vehicle))!;
    vetTariff(input, place, own);
    const slowness = Math.round(100 / (vehicle.speed_factor ?? 1));
    const perSecond = (perHourOf(vehicle) * slowness) / 360_000;
    const perMetre = (vehicle.costs?.per_km ?? 0) / 1000;
    const price: Leg =
      own.costs ?? ((from, to) => perSecond * own.durations(from, to) + perMetre * own.distances(from, to));

    const { measure, name, perUnit } = chooseMeasure(vehicle, own, byLength ? 0 : perSecond, perMetre);
    const { max_travel_time, max_distance } = vehicle;
    const maxMetres = max_travel_time === undefined ? max_distance : Math.floor((max_travel_time * 100) / slowness);
    const cost = { fixed: vehicle.costs?.fixed ?? 0, perKm: perUnit * 1000 };
    const terms = {
      cost: byLength && !own.costs ? { ...cost, perHour: perHourOf(vehicle) } : cost,
      ...(maxMetres !== undefined && { maxMetres }),
    };
    return { roads: own, slowness, measure, name: JSON.stringify([profileOf(vehicle), slowness, name]), price, terms };
  });
}

function chooseMeasure(
  { max_distance }: VroomVehicle,
  { durations, distances, costs }: Roads,
  perSecond: number,
  perMetre: number,
): { measure: Leg; name: string; perUnit: number } {
  if (costs) return { measure: costs, name: 'costs', perUnit: 1 };
  if (perMetre === 0 && max_distance === undefined)
    return { measure: durations, name: 'durations', perUnit: perSecond };
  if (perSecond === 0) return { measure: distances, name: 'distances', perUnit: perMetre };
  const perUnit = Math.max(perSecond, perMetre) / UNITS_OF_THE_DEARER;
  const [ofSecond, ofMetre] = [perSecond / perUnit, perMetre / perUnit];
  const measure: Leg = (from, to) => Math.round(ofSecond * durations(from, to) + ofMetre * distances(from, to));
  return { measure, name: [ofSecond, ofMetre].map((units) => units.toPrecision(9)).join(), perUnit };
}

function vetTariff(input: VroomInput, place: number, { costs }: Roads): void {
  const vehicle = input.vehicles[place];
  const stated = {
    'costs.per_hour': perHourOf(vehicle) !== DEFAULT_PER_HOUR,
    'costs.per_km': !!vehicle.costs?.per_km,
    max_distance: vehicle.max_distance !== undefined,
    max_travel_time: vehicle.max_travel_time !== undefined,
  };
  const clash = (field: keyof typeof stated, other: string): void => {
    if (!stated[field]) return;
    refuse(input, ['vehicles', place, ...field.split('.')], `Waybill cannot combine this with ${other}. Remove one.`);
  };
  if (costs) for (const field of Object.keys(stated)) clash(field as keyof typeof stated, 'a matrix of costs');
  for (const other of ['costs.per_km', 'max_distance'] as const) if (stated[other]) clash('max_travel_time', other);
}
