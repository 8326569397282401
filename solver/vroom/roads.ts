/** Each profile's legs between locations: from the file's matrices, else measured between coordinates. */
import { LIMITS } from '../format/limits.ts';
import type { Problem } from '../format/problem.ts';
import { demandFew, quote, refuse, type Path } from '../format/refuse.ts';
import { compileTravel, type Travel } from '../model/travel.ts';
import type { VroomInput, VroomMatrices, VroomVehicle } from './input.ts';
import { toSite, type Location } from './locations.ts';

/** Over `LIMITS.seconds` where there is no road. */
export type Leg = (from: Location, to: Location) => number;

export interface Roads {
  durations: Leg;
  /** 0 throughout if the file has none and nothing depends on them. */
  distances: Leg;
  costs?: Leg;
}

const DEFAULT_PROFILE = 'car';

export const profileOf = ({ profile = DEFAULT_PROFILE }: VroomVehicle): string => profile;

function matricesOf({ matrix, matrices = {} }: VroomInput, profile: string): VroomMatrices {
  if (matrix && profile === DEFAULT_PROFILE) return { durations: matrix };
  return Object.hasOwn(matrices, profile) ? matrices[profile] : {};
}

/** A problem without orders: the locations, and a vehicle for each profile that lacks a matrix that it needs. */
export function toMeasure(input: VroomInput, locations: Location[]): Problem {
  const profiles = new Set<string>();
  const unplaced = locations.find(({ coordinates }) => !coordinates);
  for (const vehicle of input.vehicles) {
    const profile = profileOf(vehicle);
    const { durations, distances } = matricesOf(input, profile);
    if (durations && (distances || !(vehicle.costs?.per_km || vehicle.max_distance !== undefined))) continue;
    if (unplaced) {
      const lack = `vehicle ${vehicle.id} needs ${durations ? 'distances' : 'durations'} for its profile ${quote(profile)}`;
      refuse(input, unplaced.coordinatesPath, `This is missing, and ${lack}. Give coordinates, or that matrix.`);
    }
    profiles.add(profile);
  }
  demandFew(['vehicles'], 'profiles', profiles.size, LIMITS.profiles);
  const sites = locations.map((location) => toSite(location.id, location));
  const vehicles = [...profiles].map((profile) => ({ id: profile, profile, start: sites[0].id }));
  return { version: 1, sites, vehicles, orders: [] };
}

/** By profile. `measured` is what `toMeasure` gave, with or without road travel. */
export function readRoads(input: VroomInput, locations: Location[], measured: Problem): Map<string, Roads> {
  const travels = new Map(compileTravel(measured).map((travel, place) => [measured.vehicles[place].id, travel]));
  return new Map(
    [...new Set(input.vehicles.map(profileOf))].map((profile) => {
      const matrices = matricesOf(input, profile);
      const [durations, distances, costs] = (['durations', 'distances', 'costs'] as const).map((kind) => {
        const rows = matrices[kind];
        return rows && given(input, input.matrix ? ['matrix'] : ['matrices', profile, kind], rows, locations);
      });
      const travel = travels.get(profile);
      return [
        profile,
        { durations: durations ?? leg(travel, 'seconds'), distances: distances ?? leg(travel, 'metres'), costs },
      ];
    }),
  );
}

function leg(travel: Travel | undefined, kind: 'seconds' | 'metres'): Leg {
  return (from, to) => travel?.[kind](from.rank, to.rank) ?? 0;
}

function given(input: VroomInput, path: Path, rows: number[][], locations: Location[]): Leg {
  for (const { index = 0, indexPath, tasks, isStart, isEnd } of locations) {
    if (index >= rows.length) {
      refuse(input, indexPath, `There is no row ${index} in ${path.join('.')}. Use 0 to ${rows.length - 1}.`);
    }
    if (rows[index][index] > 0 && (tasks > 1 || (tasks === 1 && (isStart || isEnd)))) {
      refuse(input, [...path, index, index], 'In Waybill, staying at a location takes nothing. Use 0.');
    }
  }
  return (from, to) => (from === to ? 0 : rows[from.index ?? 0][to.index ?? 0]);
}
