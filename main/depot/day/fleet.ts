/** Who drives what on one day, and in which hours. */
import { type Facts, listText, nameOf, toSeconds, toSpan, type Vehicle, type Window } from '../../../solver/index.ts';
import type { Availability, DriverOnDay, DriverRecord, VehicleDuty, VehicleOnDay, VehicleRecord } from '../../api.ts';
import { periodOn, weekdayName, weekdayOf } from '../calendar.ts';
import { hasStarted } from './actuals.ts';
import { factsFromHistory } from './history.ts';
import type { DayInputs, Surroundings } from './resolve.ts';

export interface Fleet {
  /** Those on duty. */
  vehicles: Vehicle[];
  roster: { vehicles: VehicleOnDay[]; drivers: DriverOnDay[] };
}

type Hours = Pick<VehicleOnDay, 'shift' | 'off'>;

/** A vehicle that has set out stays on duty, whatever is edited afterwards. */
export function fleetOn(inputs: DayInputs, around: Surroundings): Fleet {
  const { date, vehicleDuties, driverDuties, actuals } = inputs;
  const drivers = new Map<string, DriverOnDay>();
  for (const [id, driver] of inputs.drivers)
    drivers.set(id, { id, ...hoursOn(date, driver, driverDuties.get(id)), history: {}, facts: {} });
  const records = [...inputs.vehicles.values()];
  const roster = records.map(({ id }): VehicleOnDay => ({ id }));
  const loading = records.map((record, index) => {
    const isOut = hasStarted(actuals, record.id);
    const duty = vehicleDuties.get(record.id);
    Object.assign(roster[index], hoursOn(date, record, isOut ? { ...duty, out: false } : duty));
    const vehicle = withDepots(record, inputs.preferences.depot, around);
    if (typeof vehicle !== 'string') return vehicle;
    if (!isOut) roster[index].off ??= vehicle;
    return record;
  });
  pair(inputs, roster, drivers);

  const typedFacts = (id: string): Facts => ({ ...inputs.drivers.get(id)?.facts, ...driverDuties.get(id)?.facts });
  for (const driver of drivers.values()) {
    const day = roster.find(({ id }) => id === driver.vehicle);
    if (day && !vehicleDuties.get(day.id)?.shift) {
      const hours = sharedHours(day.shift, driver.shift, inputs.drivers.get(driver.id) ?? driver);
      if (hours.off === undefined || !hasStarted(actuals, day.id)) Object.assign(day, hours);
    }
    driver.history = factsFromHistory(inputs.history, date, driver.id, toSeconds((day ?? driver).shift?.[0] ?? 0));
    driver.facts = { ...around.facts.driver, ...driver.history, ...typedFacts(driver.id) };
  }

  const hasDefaults = (around.facts.vehicle ?? around.facts.driver) !== undefined;
  const vehicles = loading.flatMap((vehicle, index) => {
    const { off, shift, driver: id } = roster[index];
    if (off !== undefined) return [];
    const defaults = { ...around.facts.vehicle, ...around.facts.driver };
    if (id === undefined)
      return vehicleOn(vehicle, shift, undefined, hasDefaults ? { ...defaults, ...vehicle.facts } : undefined);
    const facts = { ...defaults, ...drivers.get(id)?.history, ...vehicle.facts, ...typedFacts(id), driver: id };
    return vehicleOn(vehicle, shift, inputs.drivers.get(id), facts);
  });
  return { vehicles, roster: { vehicles: roster, drivers: [...drivers.values()] } };
}

function hoursOn(date: string, { shift, week, out }: Availability, duty: Partial<VehicleDuty> | undefined): Hours {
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
    const isOut = hasStarted(inputs.actuals, vehicle.id);
    const unpaired = candidates.filter((driver) => driver.vehicle === undefined);
    const free = unpaired.find(({ off }) => off === undefined) ?? (isOut ? unpaired[0] : undefined);
    if (free) [vehicle.driver, free.vehicle] = [free.id, vehicle.id];
    else if (candidates.length > 0 && !isOut) {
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
  if (start <= from && to <= end) return { shift: own };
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
