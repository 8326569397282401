/** Fields that name another record. They show its name, and store its id. */
import { fold, Mistake } from '../typing/mistake.ts';
import type { Kind, Option } from './field.ts';

export interface Named {
  id: string;
  name?: string;
  address?: string;
  customerNo?: string;
}

interface Directory {
  textOf: Map<string, string>;
  idOf: Map<string, string>;
  options: Option[];
}

/** What an import calls a site that has no number. It means nothing to a dispatcher. */
const MADE_ID = /-[\da-f]{10}$/;

const directories = new WeakMap<readonly Named[], Directory>();

/** A name that two records share, or that is another's id, is followed by the id. */
function directoryOf(records: readonly Named[]): Directory {
  const known = directories.get(records);
  if (known) return known;
  const bearers = new Map<string, number>();
  const folded = records.map(({ id, name }) => [fold(id), fold(name || id)]);
  for (const key of folded.flatMap((keys) => [...new Set(keys)])) bearers.set(key, (bearers.get(key) ?? 0) + 1);
  const directory: Directory = { textOf: new Map(), idOf: new Map(), options: [] };
  for (const [at, { id, name, address, customerNo = MADE_ID.test(id) ? '' : id }] of records.entries()) {
    const [idKey, nameKey] = folded[at];
    const isClear = bearers.get(nameKey) === 1;
    const text = isClear || !name ? name || id : `${name} (${id})`;
    directory.textOf.set(id, text);
    for (const key of [idKey, isClear ? nameKey : fold(text), text]) directory.idOf.set(key, id);
    directory.options.push({
      text,
      detail: [text.includes(customerNo) ? '' : customerNo, address].filter(Boolean).join(' · '),
    });
  }
  for (const { id, customerNo } of records) {
    if (customerNo && !directory.idOf.has(fold(customerNo))) directory.idOf.set(fold(customerNo), id);
  }
  directories.set(records, directory);
  return directory;
}

export function reference(noun: string, records: () => readonly Named[], adding?: Kind['adding']): Kind<string> {
  return {
    control: 'text',
    isStrict: true,
    adding,
    options: () => directoryOf(records()).options,
    show: (id) => directoryOf(records()).textOf.get(id) ?? id,
    read(typed) {
      const { idOf } = directoryOf(records());
      const id = idOf.get(typed) ?? idOf.get(fold(typed));
      if (id !== undefined) return id;
      const isShared = records().some(({ name = '' }) => fold(name) === fold(typed));
      throw new Mistake(`${isShared ? 'More than one' : 'No'} ${noun} is called “${typed}”. Choose one from the list.`);
    },
  };
}

/** The options that hold every typed word: the very text first, then those that start with it. */
export function matching(options: Option[], typed: string, most: number): Option[] {
  const query = fold(typed);
  const words = query.split(' ');
  const ranks: Option[][] = [[], [], [], []];
  for (const option of options) {
    const [text, detail] = foldedOption(option);
    if (!words.every((word) => text.includes(word) || detail.includes(word))) continue;
    const tests = [
      text === query || detail.split(' · ')[0] === query,
      text.startsWith(query),
      text.includes(query),
      true,
    ];
    ranks[tests.indexOf(true)].push(option);
  }
  return (query ? ranks.flat() : options).slice(0, most);
}

const foldedOptions = new WeakMap<Option, [string, string]>();

function foldedOption(option: Option): [text: string, detail: string] {
  if (!foldedOptions.has(option)) foldedOptions.set(option, [fold(option.text), fold(option.detail ?? '')]);
  return foldedOptions.get(option)!;
}

/** `wanted`, or the first of "wanted 2", "wanted 3" that is free. A number at its end counts on. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  const [, stem = `${wanted} `, digits = '1'] = /^(.*?)(\d{1,15})$/s.exec(wanted) ?? [];
  let name = wanted;
  for (let number = Number(digits) + 1; isTaken(name); number++)
    name = stem + String(number).padStart(digits.length, '0');
  return name;
}
