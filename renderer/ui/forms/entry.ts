/** Puts what was typed into a record. Fields that were not typed in keep their values to the letter. */
import { Mistake } from '../typing/mistake.ts';
import { applies, type Field, type Kind, type Path } from './field.ts';

/** By the key of the field. */
export type Texts = ReadonlyMap<string, string>;

export interface Entered<Row> {
  row: Row;
  mistakes: Map<string, string>;
}

export function enter<Row>(base: Row, fields: readonly Field<Row>[], texts: Texts): Entered<Row> {
  const mistakes = new Map<string, string>();
  let row = base;
  for (const each of fields) {
    const text = texts.get(each.key)?.trim();
    if (text === undefined || !applies(each, row)) continue;
    try {
      row = each.set(row, text === '' ? undefined : each.kind.read(text));
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      mistakes.set(each.key, error.message);
    }
  }
  for (const each of fields) {
    if (!(each.isRequired ?? each.judge) || mistakes.has(each.key) || !applies(each, row)) continue;
    const isRequired = typeof each.isRequired === 'function' ? each.isRequired(row) : each.isRequired;
    const message = isRequired && each.get(row) === undefined ? 'Fill this in.' : each.judge?.(row);
    if (message) mistakes.set(each.key, message);
  }
  return { row, mistakes };
}

/** The value of a text, or nothing if it is empty or cannot be read. */
export function valueIfAny<Value>(kind: Kind<Value>, text: string): Value | undefined {
  try {
    return text.trim() === '' ? undefined : kind.read(text.trim());
  } catch (error) {
    if (error instanceof Mistake) return undefined;
    throw error;
  }
}

/** "8-12" as "08:00–12:00", so that the user sees how it was read. */
export function tidied(kind: Kind, text: string): string {
  const value = valueIfAny(kind, text);
  return value === undefined ? text : kind.show(value);
}

/** Why main would not store a record. */
export interface Refusal {
  id?: string;
  path: Path;
  message: string;
}

/** The field that edits a place in a record, or a part of that place. */
export function fieldAt<Row>(fields: readonly Field<Row>[], row: Row, path: Path): Field<Row> | undefined {
  const overlaps = (own: Path): boolean =>
    own.every((key, at) => at >= path.length || String(key) === String(path[at]));
  return path.length > 0 ? fields.find((each) => applies(each, row) && each.paths(row).some(overlaps)) : undefined;
}
