/** The names that an element's tags give it. */
import type { Tags } from '../../osm/elements.ts';

const OTHER_NAME = /^(?:(?:alt|official|short|loc)_name|name:(?:left|right|en|de|fr|it|nl|es|ca|cy|ga|sv))$/;
const LONGEST_NAME = 200;

/** The `name` first. A name in two languages, "Rue Haute - Hoogstraat", counts as each of them too. */
export function namesOf(tags: Tags): string[] {
  const name = tags.get('name');
  if (!name) return [];
  const others = [...tags].flatMap(([key, value]) => (OTHER_NAME.test(key) ? value.split(';') : []));
  return [...new Set([name, ...name.split(/ [-/] |;/), ...others].map(tidy))].filter(Boolean);
}

export function tidy(text: string): string {
  return text.trim().slice(0, LONGEST_NAME);
}

/** Krems for Krems an der Donau, Buchs for Buchs (SG), each half of Gamprin-Bendern, and Roquebrune for Roquebrune-Cap-Martin. */
export function shortNamesOf(town: string): string[] {
  const [start] = town.split(/\s*[(,/]|[ -](?:an|am|im|in|bei|ob|sur|sous|en|les|upon|on|under)[ -]/);
  const [, first = '', second = ''] = /^(?!Sainte?-|Sankt-)(\p{L}{5,})-(\p{L}{5,}$)?/u.exec(town) ?? [];
  return [...new Set([start, first, second])].filter((name) => name !== town && name.length > 2);
}
