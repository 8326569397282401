/** Input errors that name their place: `orders[3].delivery.site (order "A"): …`. */
import { InputError } from './input-error.ts';
import { numberText } from './wording.ts';

export type Path = readonly PropertyKey[];

const NOUNS = new Map([
  ['sites', 'site'],
  ['vehicles', 'vehicle'],
  ['orders', 'order'],
  ['rules', 'rule'],
  ['routes', 'vehicle'],
]);

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** A value from the input, short enough for a message. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

function pathText(path: Path): string {
  const steps = path.map((key) => {
    if (typeof key === 'number') return `[${key}]`;
    return /^[A-Za-z_]\w*$/.test(String(key)) ? `.${String(key)}` : `[${quote(String(key))}]`;
  });
  return steps.join('').replace(/^\./, '');
}

/** The path, and the id of the site, vehicle, order or rule that it leads into. */
function placeText(document: unknown, path: Path): string {
  const [list, index] = path;
  const noun = NOUNS.get(String(list));
  const items = isRecord(document) && noun ? document[String(list)] : undefined;
  const item: unknown = Array.isArray(items) && typeof index === 'number' ? items[index] : undefined;
  const id = isRecord(item) ? item[list === 'rules' ? 'name' : list === 'routes' ? 'vehicle' : 'id'] : undefined;
  return typeof id === 'string' && id ? `${pathText(path)} (${noun} ${quote(id)})` : pathText(path);
}

export function refuse(document: unknown, path: Path, message: string): never {
  throw new InputError(path.length ? `${placeText(document, path)}: ${message}` : message);
}

export function demandFew(path: Path, things: string, count: number, most: number): void {
  if (count <= most) return;
  const counts = `There are ${numberText(count)} ${things}, and the limit is ${numberText(most)}.`;
  refuse(undefined, path, `${counts} Divide the problem into smaller ones.`);
}
