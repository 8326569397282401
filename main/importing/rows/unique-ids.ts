import { LIMITS } from '../../../solver/index.ts';
import type { Row } from './row.ts';

/** Reads each row's id, and refuses one that is missing or that an earlier row has. */
export function idReader<Key extends string>(key: Key, noun: string): (row: Row<Key>) => string {
  const rowOf = new Map<string, number>();
  return (row) => {
    const id = row.line(key);
    if (id === undefined) throw row.error(key, `The cell is empty. Every ${noun} needs a number or name of its own.`);
    if (/^\d[.,]\d+E\+\d+$/i.test(id)) {
      throw row.error(
        key,
        `${id} is a long number that a spreadsheet has shortened. Format the column as text and enter it again.`,
      );
    }
    if (id.length > LIMITS.idLength)
      throw row.error(key, `This is longer than ${LIMITS.idLength} characters. Shorten it.`);
    const earlier = rowOf.get(id);
    if (earlier) throw row.error(key, `${id} is already used in row ${earlier}. Give each ${noun} its own.`);
    rowOf.set(id, row.number);
    return id;
  };
}
