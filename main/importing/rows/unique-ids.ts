import { LIMITS } from '../../../solver/index.ts';
import type { Row } from './row.ts';

/** The id or number in a cell, if it is whole and not too long. */
export function readId<Key extends string>(row: Row<Key>, key: Key): string | undefined {
  const id = row.line(key);
  if (id !== undefined && /^\d[.,]\d+E\+\d+$/i.test(id)) {
    throw row.error(
      key,
      `${id} is a long number that a spreadsheet has shortened. Format the column as text and enter it again.`,
    );
  }
  if (id !== undefined && id.length > LIMITS.idLength) {
    throw row.error(key, `This is longer than ${LIMITS.idLength} characters. Shorten it.`);
  }
  return id;
}

/** Reads each row's id, and refuses one that is missing or that an earlier row has. */
export function idReader<Key extends string>(key: Key, noun: string): (row: Row<Key>) => string {
  const rowOf = new Map<string, number>();
  return (row) => {
    const id = readId(row, key);
    if (id === undefined) throw row.error(key, `The cell is empty. Every ${noun} needs a number or name of its own.`);
    const earlier = rowOf.get(id);
    if (earlier) throw row.error(key, `${id} is already used in row ${earlier}. Give each ${noun} its own.`);
    rowOf.set(id, row.number);
    return id;
  };
}

/** Makes ids from names that may repeat: "Kiosk", then "Kiosk (2)". */
export function idMaker(taken: Iterable<string> = []): (name: string) => string {
  const counts = new Map([...taken].map((id) => [id, 1]));
  return (whole) => {
    const name = whole.slice(0, LIMITS.idLength / 2);
    let id = name;
    while (counts.has(id)) {
      const count = (counts.get(name) ?? 1) + 1;
      counts.set(name, count);
      id = `${name} (${count})`;
    }
    counts.set(id, 1);
    return id;
  };
}
