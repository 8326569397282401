/** The layout of a VRPLIB file: `KEY : value` lines, and sections of numbers. */
import { InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { quote } from '../refuse.ts';
import { fail, readNumber, readNumbers, startsWithNumber, wholeUpTo, type Line } from './lines.ts';

const KEYS = [
  'NAME',
  'COMMENT',
  'TYPE',
  'DIMENSION',
  'VEHICLES',
  'CAPACITY',
  'SERVICE_TIME',
  'DISTANCE',
  'VEHICLES_MAX_DURATION',
  'EDGE_WEIGHT_TYPE',
  'EDGE_WEIGHT_FORMAT',
  'NODE_COORD_TYPE',
  'DISPLAY_DATA_TYPE',
] as const;

export const VEHICLE_SECTIONS = [
  'CAPACITY_SECTION',
  'VEHICLES_DEPOT_SECTION',
  'VEHICLES_RELOAD_DEPOT_SECTION',
  'VEHICLES_FIXED_COST_SECTION',
  'VEHICLES_UNIT_DISTANCE_COST_SECTION',
  'VEHICLES_ALLOWED_CLIENTS_SECTION',
] as const;

const SECTIONS = [
  'NODE_COORD_SECTION',
  'DISPLAY_DATA_SECTION',
  'EDGE_WEIGHT_SECTION',
  'DEMAND_SECTION',
  'TIME_WINDOW_SECTION',
  'SERVICE_TIME_SECTION',
  'RELEASE_TIME_SECTION',
  'PRIZE_SECTION',
  'DEPOT_SECTION',
  ...VEHICLE_SECTIONS,
] as const;

export type Key = (typeof KEYS)[number];
export type SectionName = (typeof SECTIONS)[number];

export interface Section {
  heading: Line;
  lines: Line[];
}

/** A section's line without its leading number. */
export interface Row {
  line: Line;
  values: number[];
}

export interface VrplibFile {
  dimension: number;
  /** For each key, its line with only the value as text. */
  keys: Partial<Record<Key, Line>>;
  sections: Partial<Record<SectionName, Section>>;
}

export function isVrplibLine(line: Line): boolean {
  return /^(DIMENSION\s*:|[A-Z_]+_SECTION\b)/i.test(line.text);
}

export function splitVrplib(lines: Line[]): VrplibFile {
  const keys: VrplibFile['keys'] = {};
  const sections: VrplibFile['sections'] = {};
  let section: Section | undefined;
  for (const [index, line] of lines.entries()) {
    if (startsWithNumber(line)) {
      if (!section) fail(line, 'these numbers are in no section. A heading like NODE_COORD_SECTION must come first.');
      section.lines.push(line);
      continue;
    }
    const [, word = '', colon, text] = /^(\w+)?\s*(:)?\s*(.*)$/s.exec(line.text)!;
    const name = word.toUpperCase();
    section = undefined;
    if (name === 'EOF') {
      if (index + 1 < lines.length) fail(lines[index + 1], 'the file goes on after EOF.');
    } else if (name.endsWith('_SECTION') && text === '') {
      if (!isOneOf(name, SECTIONS)) fail(line, `${name} is not supported.`);
      if (sections[name]) fail(line, `${name} appears twice.`);
      section = sections[name] = { heading: line, lines: [] };
    } else if (name && colon) {
      if (!isOneOf(name, KEYS)) fail(line, `${name} is not supported.`);
      if (keys[name] && name !== 'COMMENT') fail(line, `${name} appears twice.`);
      keys[name] = { number: line.number, text };
    } else {
      fail(line, `expected "KEY : value", a section's heading or numbers, but found ${quote(line.text)}.`);
    }
  }
  if (!keys.DIMENSION) throw new InputError('DIMENSION, the number of sites, is missing.');
  const dimension = wholeUpTo(keys.DIMENSION, 'DIMENSION', valueOf(keys.DIMENSION), LIMITS.sites);
  return { dimension, keys, sections };
}

export function valueOf(key: Line): number {
  return readNumber(key, key.text);
}

/** A section that has one row for each of `count` nodes or vehicles, put in their order. */
export function readRows(section: Section, count: number, columns?: number): Row[] {
  const rows: Row[] = new Array(count);
  for (const line of section.lines) {
    const [number, ...values] = readNumbers(line);
    if (columns !== undefined && values.length !== columns) {
      fail(line, `a row of ${section.heading.text} has ${columns + 1} numbers, but this one has ${values.length + 1}.`);
    }
    if (rows[wholeUpTo(line, "the row's number", number, count) - 1]) fail(line, `row ${number} appears twice.`);
    rows[number - 1] = { line, values };
  }
  const missing = rows.findIndex((row) => !row);
  if (missing >= 0)
    fail(section.heading, `${section.heading.text} has no row ${missing + 1}. It needs rows 1 to ${count}.`);
  return rows;
}

function isOneOf<Name extends string>(name: string, names: readonly Name[]): name is Name {
  return names.includes(name as Name);
}
