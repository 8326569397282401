/** From an instance's fractional units to a problem's whole seconds and metres. */
import { InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { sharedTable } from '../shared-table.ts';
import type { Instance } from './instance.ts';

/** `dimacs` cuts each distance down to one decimal; `nearest` rounds it to a whole number. */
export type Rounding = 'exact' | 'dimacs' | 'nearest';

const SCALES = [10_000, 1000, 100, 10, 1];
/** Absorbs the error of binary fractions, as in 1.1 × 100. */
const NOISE = 1e-7;

export interface Units {
  /** Seconds, and metres, to one unit of the instance. */
  scale: number;
  /** In seconds, a time by which every possible route has ended. */
  horizon: number;
}

export function roundUp(value: number): number {
  return Math.max(0, Math.ceil(value - NOISE));
}

export function roundDown(value: number): number {
  return Math.floor(value + NOISE);
}

/** The distance between two nodes as the benchmark counts it. */
export function distance({ nodes, weights }: Instance, from: number, to: number, rounding: Rounding): number {
  const across = (nodes[from].x ?? 0) - (nodes[to].x ?? 0);
  const up = (nodes[from].y ?? 0) - (nodes[to].y ?? 0);
  return rounded(weights ? weights[from * nodes.length + to] : Math.sqrt(across * across + up * up), rounding);
}

function rounded(length: number, rounding: Rounding): number {
  if (rounding === 'exact') return length;
  return rounding === 'dimacs' ? Math.floor(length * 10) / 10 : Math.floor(length + 0.5);
}

/** The coarsest scale that loses nothing, or else the finest that fits. */
export function chooseUnits(instance: Instance, rounding: Rounding): Units {
  const arc = longestArc(instance) + 1;
  const end = latestEnd(instance, arc);
  const farthest = Math.max(...instance.nodes.map(({ x = 0, y = 0 }) => Math.max(Math.abs(x), Math.abs(y))));
  const fitting = SCALES.filter(
    (scale) => Math.max(arc, end) * scale < LIMITS.seconds && farthest * scale <= LIMITS.coordinate,
  );
  const lossless = fitting.findLast((scale) => losesNothing(instance, rounding, scale));
  const scale = lossless ?? fitting[0];
  if (scale === undefined) {
    throw new InputError(
      `Its numbers are too large: a route must end by ${LIMITS.seconds}, and positions lie within ${LIMITS.coordinate}. Divide all times and distances by one number.`,
    );
  }
  // Windows stay as the file states them, unless one closes too late to be held: then it cannot bind, and is cut.
  const lastClosing = Math.max(...instance.nodes.map((node) => node.closes)) * scale;
  return { scale, horizon: roundUp(Math.max(end * scale, lastClosing < LIMITS.seconds ? lastClosing : 0)) };
}

/** Travel between all nodes, rounded up so that a plan on time in whole units is truly on time. */
export function travelMatrix({ nodes, weights }: Instance, rounding: Rounding, scale: number): Int32Array {
  const size = nodes.length;
  const matrix = sharedTable(size);
  if (weights) {
    for (let cell = 0; cell < matrix.length; cell++) matrix[cell] = roundUp(rounded(weights[cell], rounding) * scale);
    return matrix;
  }
  const xs = Float64Array.from(nodes, (node) => node.x!);
  const ys = Float64Array.from(nodes, (node) => node.y!);
  for (let from = 0; from < size; from++) {
    fillRow(matrix.subarray(from * size, (from + 1) * size), xs, ys, from, rounding, scale);
  }
  return matrix;
}

function fillRow(
  row: Int32Array,
  xs: Float64Array,
  ys: Float64Array,
  from: number,
  rounding: Rounding,
  scale: number,
): void {
  const x = xs[from];
  const y = ys[from];
  for (let to = 0; to < row.length; to++) {
    const across = xs[to] - x;
    const up = ys[to] - y;
    row[to] = Math.ceil(rounded(Math.sqrt(across * across + up * up), rounding) * scale - NOISE);
  }
}

function losesNothing({ nodes, vehicles, weights }: Instance, rounding: Rounding, scale: number): boolean {
  const whole = (value = 0): boolean => value === Infinity || roundUp(value * scale) === roundDown(value * scale);
  const distancesWhole = rounding === 'exact' ? weights?.every(whole) : rounding === 'nearest' || scale >= 10;
  return (
    Boolean(distancesWhole) &&
    nodes.every((node) => whole(node.opens) && whole(node.closes) && whole(node.service) && whole(node.release)) &&
    vehicles.every((vehicle) => whole(vehicle.maxDuration))
  );
}

function longestArc({ nodes, weights }: Instance): number {
  if (weights) return weights.reduce((most, weight) => Math.max(most, weight), 0);
  const extent = (values: number[]): number => Math.max(...values) - Math.min(...values);
  return Math.hypot(extent(nodes.map((node) => node.x!)), extent(nodes.map((node) => node.y!)));
}

/** No route need end later than this, nor does any window open later. */
function latestEnd(instance: Instance, arc: number): number {
  const { nodes, vehicles } = instance;
  const lastOpening = Math.max(...nodes.map((node) => Math.max(node.opens, node.release ?? 0)));
  const longestService = Math.max(...nodes.map((node) => node.service));
  const depotsClose = Math.max(...nodes.filter((node) => node.isDepot).map((node) => node.closes));
  const arcs = vehicles.some((vehicle) => vehicle.reloads) ? 2 * nodes.length : mostStops(instance) + 1;
  return Math.max(lastOpening, longestService, Math.min(depotsClose, lastOpening + arcs * (arc + longestService + 1)));
}

/** The most customers that one trip can serve. */
function mostStops({ nodes, vehicles }: Instance): number {
  if (nodes.some((node) => node.pickup)) return nodes.length;
  const demands = nodes.filter((node) => !node.isDepot).map((node) => node.demand);
  let room = Math.max(...vehicles.map((vehicle) => vehicle.capacity)) + NOISE;
  return demands.sort((a, b) => a - b).filter((demand) => (room -= demand) >= 0).length;
}
