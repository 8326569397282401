/** Solomon's and Li & Lim's files: a line about the fleet, then a row for the depot and for each customer. */
import { InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { quote } from '../refuse.ts';
import type { Instance, Node } from './instance.ts';
import { amount, fail, notNegative, readNumbers, startsWithNumber, timeWindow, wholeUpTo } from './lines.ts';
import type { Line } from './lines.ts';

const SOLOMON_COLUMNS = 7;
const LI_LIM_COLUMNS = 9;

/** The line with the number of vehicles and their capacity, which Li & Lim follow with a speed. */
export function isFleetLine(line: Line): boolean {
  return /^\d+\s+[\d.]+(\s+[\d.]+)?$/.test(line.text);
}

export function readTable(lines: Line[]): Instance {
  const fleetAt = lines.findIndex(isFleetLine);
  const fleetLine = lines[fleetAt];
  const [fleetSize, capacity, speed = 1] = readNumbers(fleetLine);
  // Some published files have 0 here, and mean 1.
  if (speed !== 0 && speed !== 1) fail(fleetLine, `the speed is ${speed}, but only 1 is supported.`);

  const firstRow = lines.findIndex((line, index) => index > fleetAt && startsWithNumber(line));
  const rows = firstRow < 0 ? [] : lines.slice(firstRow, lines.at(-1)?.text === 'EOF' ? -1 : undefined);
  if (rows.length < 2) throw new InputError('The file ends before its first customer.');
  if (rows.length > LIMITS.sites) {
    fail(rows[LIMITS.sites], `the file has ${rows.length} sites, and the limit is ${LIMITS.sites}.`);
  }
  const columns = readNumbers(rows[0]).length === LI_LIM_COLUMNS ? LI_LIM_COLUMNS : SOLOMON_COLUMNS;
  const nodes = rows.map((row, index) => readRow(row, index, columns));
  if (columns === LI_LIM_COLUMNS) rows.forEach((row, index) => checkPair(row, index, nodes));

  return {
    name: fleetAt > 0 && !/^VEHICLE\b/i.test(lines[0].text) ? lines[0].text : undefined,
    nodes,
    vehicles: [
      {
        depot: 0,
        capacity: amount(fleetLine, 'the capacity', capacity),
        fixedCost: 0,
        costPerDistance: 1,
        reloads: false,
      },
    ],
    mixedFleet: false,
    fleetSize: wholeUpTo(fleetLine, 'the number of vehicles', fleetSize, LIMITS.vehicles),
  };
}

function readRow(line: Line, index: number, columns: number): Node {
  if (!startsWithNumber(line)) fail(line, `expected the row of customer ${index}, but found ${quote(line.text)}.`);
  const values = readNumbers(line);
  if (values.length !== columns) {
    const names = `number, x, y, demand, ready time, due date, service time${columns === LI_LIM_COLUMNS ? ', pickup, delivery' : ''}`;
    fail(line, `expected ${columns} numbers (${names}), but found ${values.length}.`);
  }
  const [number, x, y, demand, opens, closes, service, pickup, delivery] = values;
  if (number !== index) fail(line, `expected number ${index}, but found ${number}. Rows count up from 0, the depot.`);
  if (index === 0 && service !== 0) fail(line, 'a service time at the depot is not supported.');
  return {
    isDepot: index === 0,
    x,
    y,
    demand: pickup ? demand : amount(line, 'the demand', demand),
    ...timeWindow(line, opens, closes),
    service: notNegative(line, 'the service time', service),
    pickup: pickup || undefined,
    delivery: delivery || undefined,
  };
}

function checkPair(line: Line, index: number, nodes: Node[]): void {
  const { pickup, delivery, demand, isDepot } = nodes[index];
  if (isDepot) {
    if (pickup || delivery) fail(line, 'the depot cannot be a pickup or a delivery.');
  } else if (delivery && !pickup) {
    if (nodes[delivery]?.pickup !== index)
      fail(line, `its delivery, ${delivery}, does not name ${index} as its pickup.`);
    if (nodes[delivery].demand !== -demand) fail(line, `its delivery, ${delivery}, must have the demand ${-demand}.`);
  } else if (pickup && !delivery) {
    if (nodes[pickup]?.delivery !== index) fail(line, `its pickup, ${pickup}, does not name ${index} as its delivery.`);
  } else {
    fail(line, 'a customer must name either its pickup or its delivery, with 0 for the other.');
  }
}
