/** The matrices of problem files. They never change, and an entry names them by their digest. */
import { createHash } from 'node:crypto';
import type { Matrix, Problem } from '../../solver/index.ts';
import type { Tables } from './tables.ts';

export interface StoredTravel {
  key: string;
  /** The ids of the sites of its rows and columns. */
  sites: string[];
  profiles: string[];
  /** For each profile its seconds and then its metres, row after row, with -1 where no road exists. */
  cells: Int32Array;
}

export function packTravel({ sites, travel = {} }: Problem): StoredTravel {
  const head = { sites: sites.map(({ id }) => id), profiles: Object.keys(travel) };
  const matrices = Object.values(travel).flatMap(({ seconds, metres }): Matrix[] => [seconds, metres]);
  const cells = new Int32Array(matrices.length * sites.length ** 2);
  let next = 0;
  for (const matrix of matrices) {
    for (const row of matrix instanceof Int32Array ? [matrix] : matrix)
      for (const cell of row) cells[next++] = cell ?? -1;
  }
  return { ...head, cells, key: createHash('sha256').update(JSON.stringify(head)).update(cells).digest('hex') };
}

export function writeTravel(tables: Tables, { key, cells, ...head }: StoredTravel): void {
  const bytes = Buffer.from(cells.buffer, cells.byteOffset, cells.byteLength);
  tables.sql('INSERT OR IGNORE INTO travels VALUES (?, ?, ?)').run(key, JSON.stringify(head), bytes);
}

export function readTravel(tables: Tables, key: string): StoredTravel {
  const row = tables.sql('SELECT head, cells FROM travels WHERE key = ?').get(key) as { head: string; cells: Buffer };
  return { key, ...JSON.parse(row.head), cells: new Int32Array(new Uint8Array(row.cells).buffer) };
}

/** Deletes those that no day and no undo step names. It reads the whole undo log, unless every one is in use. */
export function deleteUnreachableTravels(tables: Tables): void {
  const unused = `SELECT key FROM travels EXCEPT SELECT data ->> 'travel' FROM days JOIN entries USING (date) WHERE list = 'file'`;
  const logged = 'SELECT 1 FROM undo_rows WHERE instr(row_before, @key) OR instr(row_after, @key)';
  for (const key of tables.sql(unused).pluck().all()) {
    if (!tables.sql(logged).get({ key })) tables.sql('DELETE FROM travels WHERE key = ?').run(key);
  }
}
