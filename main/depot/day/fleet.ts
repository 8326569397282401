/** Who drives what on one day, and in which hours. */
import { type Facts, listText, nameOf, toSeconds, toSpan, type Vehicle, type Window } from '../../../solver/index.ts';
import type { Availability, DriverOnDay, DriverRecord, VehicleDuty, VehicleOnDay, VehicleRecord } from '../../api.ts';
import { periodOn, weekdayName, weekdayOf } from '../calendar.ts';
import type { DayInputs, Surroundings } from './resolve.ts';

export interface Fleet {
  /** Those on duty. */
  vehicles: Vehicle[];
  roster: { vehicles: VehicleOnDay[]; drivers: DriverOnDay[] };
}

type Hours = Pick<VehicleOnDay, 'shift' | 'off'>;

export function fleetOn(inputs: DayInputs, around: Surroundings): Fleet {
  const { date, vehicleDuties, driverDuties } = inputs;
  const drivers = new Map<string, DriverOnDay>();
  for (const [id, driver] of inputs.drivers) {
    const duty = driverDuties.get(id);
    const facts = { ...around.facts.driver, ...driver.facts, ...duty?.facts };
    drivers.set(id, { id, ...hoursOn(date, driver, duty), facts });
  }
  const days = [...inputs.vehicles.values()].map((record) => {
    const day: VehicleOnDay = { id: record.id, ...hoursOn(date, record, vehicleDuties.get(record.id)) };
    const vehicle = withDepots(record, inputs.preferences.depot, around);
    if (typeof vehicle === 'string') day.off ??= vehicle;
    return { day, vehicle: typeof vehicle === 'string' ? record : vehicle };
  });
  pair(
    inputs,
    days.map(({ day }) => day),
    drivers,
  );

  const vehicles = days.flatMap(({ day, vehicle }) => {
    const driver = day.driver === undefined ? undefined : inputs.drivers.get(day.driver);
    const onDay = driver && drivers.get(driver.id);
    if (onDay && !vehicleDuties.get(day.id)?.shift) Object.assign(day, sharedHours(day.shift, onDay.shift, driver));
    if (day.off !== undefined) return [];
    const defaults = (around.facts.vehicle ?? around.facts.driver) && {
      ...around.facts.vehicle,
      ...around.facts.driver,
    };
    const own = driver && { ...driver.facts, ...driverDuties.get(driver.id)?.facts, driver: driver.id };
    return vehicleOn(vehicle, day.shift, driver, (defaults ?? own) && { ...defaults, ...vehicle.facts, ...own });
  });
  return { vehicles, roster: { vehicles: days.map(({ day }) => day), drivers: [...drivers.values()] } };
}

function hoursOn(date: string, { shift, week, out }: Availability, duty: VehicleDuty | undefined): Hours {
  if (duty?.out) return { off: 'Out for the day' };
  const usual = week?.[weekdayOf(date)];
  if (duty?.out !== false) {
    const period = periodOn(date, out);
    if (period) return { off: period.reason || 'Out' };
    if (usual === 'off' && !duty?.shift) return { off: `Off on ${weekdayName(date)}s` };
  }
  return { shift: duty?.shift ?? (Array.isArray(usual) ? usual : shift) };
}

/** The vehicle with the sites where it can load on this day, or else why it cannot work. */
function withDepots(record: VehicleRecord, depot: string | undefined, around: Surroundings): VehicleRecord | string {
  for (const id of [record.start, record.end ?? record.start]) {
    const obstacle = around.obstacleAt(id);
    if (obstacle?.cause === 'position') return obstacle.message;
  }
  const usual = depot === undefined || record.preload ? record.start : depot;
  const listed = record.depots ?? [usual];
  const depots = listed.filter((id) => !around.obstacleAt(id));
  if (depots.length === 0) return around.obstacleAt(listed[0])?.message ?? record;
  if (!record.depots && usual === record.start) return record;
  const { preload, ...rest } = record;
  return { ...rest, depots, ...(preload && depots.includes(record.start) && { preload }) };
}

/** The day's own pairs come first. A vehicle whose drivers are all away stays at home. */
function pair(inputs: DayInputs, vehicles: VehicleOnDay[], drivers: Map<string, DriverOnDay>): void {
  const chosen = (id: string): string | null | undefined => {
    const driver = inputs.vehicleDuties.get(id)?.driver;
    return driver == null || drivers.has(driver) ? driver : undefined;
  };
  const usual = new Map<string | undefined, string[]>();
  for (const { id, vehicle } of inputs.drivers.values()) usual.set(vehicle, [...(usual.get(vehicle) ?? []), id]);
  const turn = (vehicle: VehicleOnDay): number => Number(chosen(vehicle.id) === undefined);

  for (const vehicle of vehicles.toSorted((a, b) => turn(a) - turn(b))) {
    const choice = chosen(vehicle.id);
    if (vehicle.off !== undefined || choice === null) continue;
    const candidates = (choice === undefined ? (usual.get(vehicle.id) ?? []) : [choice]).flatMap(
      (id) => drivers.get(id) ?? [],
    );
    const free = candidates.find((driver) => driver.off === undefined && driver.vehicle === undefined);
    if (free) [vehicle.driver, free.vehicle] = [free.id, vehicle.id];
    else if (candidates.length > 0) {
      const whereabouts = candidates.map(({ id, vehicle: other }) => {
        const driven = other === undefined ? undefined : inputs.vehicles.get(other);
        return `${nameOf(inputs.drivers.get(id) ?? { id })} ${driven ? `drives ${nameOf(driven)}` : 'is off'}`;
      });
      vehicle.off = `No driver: ${listText(whereabouts)}`;
    }
  }
}

function sharedHours(own: Window | undefined, drivers: Window | undefined, driver: DriverRecord): Hours {
  if (!own || !drivers) return { shift: own ?? drivers };
  const [[from, to], [start, end]] = [toSpan(own), toSpan(drivers)];
  if (from <= start && end <= to) return { shift: drivers };
  if (Math.max(from, start) >= Math.min(to, end))
    return { off: `Its shift and that of ${nameOf(driver)} do not overlap` };
  return { shift: [Math.max(from, start), Math.min(to, end)] };
}

function vehicleOn(
  record: VehicleRecord,
  shift: Window | undefined,
  driver: DriverRecord | undefined,
  facts: Facts | undefined,
): Vehicle {
  const { week, out, notes, ...vehicle } = record;
  if (facts) vehicle.facts = facts;
  if (driver) vehicle.driver = nameOf(driver);
  if (driver?.tags?.length) vehicle.tags = [...new Set([...(vehicle.tags ?? []), ...driver.tags])];
  if (!shift || shift === record.shift) return vehicle;

  // A fixed start and a preload were set for the usual shift, and give way to this one.
  const [from, to] = toSpan(shift);
  const { startAt, preload, ...rest } = vehicle;
  const isStartKept = startAt !== undefined && toSeconds(startAt) >= from && toSeconds(startAt) <= to;
  const [opens, closes] = preload ? toSpan(preload) : [from, from];
  return {
    ...rest,
    shift,
    ...(startAt !== undefined && { startAt: isStartKept ? startAt : from }),
    ...(opens < from && { preload: closes <= from ? preload : [opens, from] }),
  };
}
