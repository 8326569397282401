/** VRPLIB files, with PyVRP's sections for mixed fleets, several depots and trips, prizes and barred customers. */
import { InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { quote } from '../refuse.ts';
import type { Carrier, Instance, Node } from './instance.ts';
import { amount, fail, notNegative, readNumbers, timeWindow, upTo, wholeUpTo, type Line } from './lines.ts';
import { readRows, splitVrplib, valueOf, VEHICLE_SECTIONS } from './vrplib-file.ts';
import type { Key, Row, SectionName, VrplibFile } from './vrplib-file.ts';

/** Other types, such as open routes or backhauls, have rules that no section states. */
const TYPES = 'VRP CVRP ACVRP DCVRP VRPTW CVRPTW HFVRP MDVRP MDVRPTW MTVRPTW MTVRPTWR PCVRPTW SDVRPTW'.split(' ');
/** The published mixed-fleet files hold their costs in hundredths. */
const COST_UNIT = 100;
/** A unit of distance may become one metre, and a problem's rate is for a thousand of those. */
const MOST_DISTANCE_COST = (LIMITS.money / 1000) * COST_UNIT;

type Columns = (row: number, size: number) => [from: number, to: number];
const LAYOUTS = new Map<string, Columns>([
  ['FULL_MATRIX', (_, size) => [0, size]],
  ['LOWER_ROW', (row) => [0, row]],
  ['LOWER_DIAG_ROW', (row) => [0, row + 1]],
  ['UPPER_ROW', (row, size) => [row + 1, size]],
  ['UPPER_DIAG_ROW', (row, size) => [row, size]],
]);

export function readVrplib(lines: Line[]): Instance {
  const file = splitVrplib(lines);
  choice(file, 'TYPE', TYPES);
  const explicit = choice(file, 'EDGE_WEIGHT_TYPE', ['EUC_2D', 'EXPLICIT']) === 'EXPLICIT';
  const { NODE_COORD_SECTION, EDGE_WEIGHT_SECTION } = file.sections;
  if (!explicit && EDGE_WEIGHT_SECTION) fail(EDGE_WEIGHT_SECTION.heading, 'this needs EDGE_WEIGHT_TYPE : EXPLICIT.');
  if (!explicit && !NODE_COORD_SECTION) throw new InputError('NODE_COORD_SECTION is missing.');
  const depots = readDepots(file);
  return {
    name: file.keys.NAME?.text,
    nodes: readNodes(file, depots),
    weights: explicit ? readWeights(file) : undefined,
    ...readFleet(file, depots),
  };
}

function choice(file: VrplibFile, key: Key, choices: string[]): string | undefined {
  const line = file.keys[key];
  if (line && !choices.includes(line.text.toUpperCase())) {
    fail(line, `${key} ${quote(line.text)} is not supported. It may be ${choices.join(', ')}.`);
  }
  return line?.text.toUpperCase();
}

/** A key's value as a row, to stand in where its section is absent. */
function keyRow(line: Line | undefined): Row | undefined {
  return line && { line, values: [valueOf(line)] };
}

function measure(row: Row | undefined, what: string, most = Infinity): number | undefined {
  return row && upTo(row.line, what, row.values[0], most);
}

function readDepots({ sections, dimension }: VrplibFile): Set<number> {
  const section = sections.DEPOT_SECTION;
  if (!section) return new Set([0]);
  const depots = section.lines.flatMap((line) =>
    readNumbers(line)
      .filter((number) => number !== -1)
      .map((number) => wholeUpTo(line, 'the depot', number, dimension) - 1),
  );
  if (depots.length === 0) fail(section.heading, 'DEPOT_SECTION names no depot.');
  return new Set(depots);
}

function readNodes({ sections, keys, dimension }: VrplibFile, depots: Set<number>): Node[] {
  const rows = (name: SectionName, columns: number): (Row | undefined)[] =>
    sections[name] ? readRows(sections[name], dimension, columns) : [];
  const positions = rows(sections.NODE_COORD_SECTION ? 'NODE_COORD_SECTION' : 'DISPLAY_DATA_SECTION', 2);
  if (!sections.DEMAND_SECTION) throw new InputError('DEMAND_SECTION is missing.');
  const demands = readRows(sections.DEMAND_SECTION, dimension, 1);
  const windows = rows('TIME_WINDOW_SECTION', 2);
  const services = rows('SERVICE_TIME_SECTION', 1);
  const releases = rows('RELEASE_TIME_SECTION', 1);
  const prizes = rows('PRIZE_SECTION', 1);
  const usualService = keyRow(keys.SERVICE_TIME);
  return demands.map((demand, index) => {
    const isDepot = depots.has(index);
    const window = windows[index];
    return {
      isDepot,
      x: positions[index]?.values[0],
      y: positions[index]?.values[1],
      demand: amount(demand.line, 'the demand', demand.values[0]),
      ...(window ? timeWindow(window.line, window.values[0], window.values[1]) : { opens: 0, closes: Infinity }),
      service: isDepot ? 0 : (measure(services[index] ?? usualService, 'the service time') ?? 0),
      release: measure(releases[index], 'the release time'),
      prize: measure(prizes[index], 'the prize'),
    };
  });
}

function readWeights(file: VrplibFile): Float64Array {
  const size = file.dimension;
  const section = file.sections.EDGE_WEIGHT_SECTION;
  if (!section) throw new InputError('EDGE_WEIGHT_SECTION is missing.');
  const layout = choice(file, 'EDGE_WEIGHT_FORMAT', [...LAYOUTS.keys()]);
  if (!layout) fail(section.heading, 'EDGE_WEIGHT_FORMAT, which says how to read this section, is missing.');
  const columnsOf = LAYOUTS.get(layout)!;

  const spans = Array.from({ length: size }, (_, row) => columnsOf(row, size));
  const expected = spans.reduce((sum, [from, to]) => sum + to - from, 0);
  const found = section.lines.reduce((sum, line) => sum + line.text.split(/\s+/).length, 0);
  if (found !== expected)
    fail(section.heading, `a ${layout} of ${size} sites has ${expected} numbers, but this has ${found}.`);

  const values = distancesIn(section.lines);
  const weights = new Float64Array(size * size);
  spans.forEach(([from, to], row) => {
    for (let column = from; column < to; column++) {
      const value = values.next().value!;
      // Published files fill the diagonal with a huge number.
      if (column === row) continue;
      weights[row * size + column] = value;
      if (layout !== 'FULL_MATRIX') weights[column * size + row] = value;
    }
  });
  return weights;
}

function* distancesIn(lines: Line[]): Generator<number, void> {
  for (const line of lines) for (const value of readNumbers(line)) yield notNegative(line, 'a distance', value);
}

function readFleet(file: VrplibFile, depots: Set<number>): Pick<Instance, 'vehicles' | 'mixedFleet' | 'fleetSize'> {
  const { keys, sections, dimension } = file;
  const fleetSize = keys.VEHICLES && wholeUpTo(keys.VEHICLES, 'VEHICLES', valueOf(keys.VEHICLES), LIMITS.vehicles);
  const perVehicle = VEHICLE_SECTIONS.map((name) => sections[name]).find(Boolean);
  if (perVehicle && !fleetSize)
    fail(perVehicle.heading, `${perVehicle.heading.text} needs VEHICLES, the size of the fleet.`);
  if (depots.size > 1 && !sections.VEHICLES_DEPOT_SECTION) {
    fail(
      sections.DEPOT_SECTION!.heading,
      'with several depots, VEHICLES_DEPOT_SECTION must say where each vehicle is kept.',
    );
  }
  if (keys.DISTANCE && keys.VEHICLES_MAX_DURATION)
    fail(keys.DISTANCE, 'give DISTANCE or VEHICLES_MAX_DURATION, not both.');

  const count = perVehicle ? fleetSize! : 1;
  const rows = (name: SectionName, columns?: number): (Row | undefined)[] =>
    sections[name] ? readRows(sections[name], count, columns) : [];
  const capacities = rows('CAPACITY_SECTION', 1);
  const homes = rows('VEHICLES_DEPOT_SECTION', 1);
  const fixedCosts = rows('VEHICLES_FIXED_COST_SECTION', 1);
  const rates = rows('VEHICLES_UNIT_DISTANCE_COST_SECTION', 1);
  const reloads = rows('VEHICLES_RELOAD_DEPOT_SECTION');
  const clients = rows('VEHICLES_ALLOWED_CLIENTS_SECTION');
  const nodesIn = ({ line, values }: Row): number[] =>
    values.map((node) => wholeUpTo(line, 'a site', node, dimension) - 1);

  const vehicles = Array.from({ length: count }, (_, index): Carrier => {
    const [home, reload, allowed] = [homes[index], reloads[index], clients[index]];
    const capacity = capacities[index] ?? keyRow(keys.CAPACITY);
    if (!capacity) throw new InputError('CAPACITY is missing.');
    const [depot] = home ? nodesIn(home) : depots;
    if (home && !depots.has(depot)) fail(home.line, `site ${depot + 1} is not in DEPOT_SECTION.`);
    if (reload && nodesIn(reload).some((node) => node !== depot)) {
      fail(reload.line, "reloading anywhere but at the vehicle's own depot is not supported.");
    }
    return {
      depot,
      capacity: amount(capacity.line, 'the capacity', capacity.values[0]),
      fixedCost: (measure(fixedCosts[index], 'the fixed cost') ?? 0) / COST_UNIT,
      costPerDistance: (measure(rates[index], 'the cost of distance', MOST_DISTANCE_COST) ?? COST_UNIT) / COST_UNIT,
      // The classic DISTANCE limit counts service times too.
      maxDuration: measure(keyRow(keys.VEHICLES_MAX_DURATION ?? keys.DISTANCE), 'the longest route'),
      reloads: Boolean(reload?.values.length),
      allowed: allowed && new Set(nodesIn(allowed)),
    };
  });
  return { vehicles, mixedFleet: Boolean(perVehicle), fleetSize };
}
