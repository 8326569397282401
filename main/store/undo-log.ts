/** The undo log. It is stored with the data, so it survives a restart. Callers supply the transaction. */
import type { Step } from '../api.ts';
import type { RowChange, Tables } from './tables.ts';

export const MAX_UNDO_STEPS = 200;

export type Direction = 'undo' | 'redo';

export interface LoggedStep extends Step {
  id: number;
  madeAt: string;
}

interface LoggedRow {
  table_name: RowChange['table'];
  row_before: string | null;
  row_after: string | null;
}

/** The step that would be undone, or redone, next. */
export function nextStep(tables: Tables, direction: Direction): LoggedStep | undefined {
  const which = direction === 'undo' ? 'NOT undone ORDER BY id DESC' : 'undone ORDER BY id';
  const query = `SELECT id, label, date, made_at AS madeAt FROM undo_steps WHERE ${which} LIMIT 1`;
  return tables.sql(query).get() as LoggedStep | undefined;
}

export function logStep(tables: Tables, { label, date }: Step, changes: RowChange[]): void {
  const abandoned = tables.sql('DELETE FROM undo_steps WHERE undone').run();
  const { lastInsertRowid: step } = tables
    .sql('INSERT INTO undo_steps (label, date, made_at) VALUES (?, ?, ?)')
    .run(label, date, new Date().toISOString());
  const insert = tables.sql('INSERT INTO undo_rows VALUES (?, ?, ?, ?, ?)');
  changes.forEach(({ table, before, after }, position) => {
    insert.run(step, position, table, before ? JSON.stringify(before) : null, after ? JSON.stringify(after) : null);
  });
  const expired = tables
    .sql('DELETE FROM undo_steps WHERE id NOT IN (SELECT id FROM undo_steps ORDER BY id DESC LIMIT ?)')
    .run(MAX_UNDO_STEPS);
  if (abandoned.changes + expired.changes > 0) deleteUnreachablePlans(tables);
}

/** Puts a step's rows back as they were before it, or after it, and returns the changes made. */
export function replayStep(tables: Tables, step: LoggedStep, direction: Direction): RowChange[] {
  const rows = tables.sql('SELECT * FROM undo_rows WHERE step = ? ORDER BY position').all(step.id) as LoggedRow[];
  const logged = rows.map((row): RowChange => ({
    table: row.table_name,
    before: row.row_before ? JSON.parse(row.row_before) : undefined,
    after: row.row_after ? JSON.parse(row.row_after) : undefined,
  }));
  const changes =
    direction === 'redo'
      ? logged
      : logged.reverse().map(({ table, before, after }) => ({ table, before: after, after: before }) as RowChange);
  for (const change of changes) tables.apply(change);
  tables.sql('UPDATE undo_steps SET undone = ? WHERE id = ?').run(Number(direction === 'undo'), step.id);
  return changes;
}

function deleteUnreachablePlans(tables: Tables): void {
  tables
    .sql(
      `DELETE FROM plans WHERE id IN (
         SELECT id FROM plans
         EXCEPT SELECT plan_id FROM days
         EXCEPT SELECT row_before ->> 'plan_id' FROM undo_rows WHERE table_name = 'days'
         EXCEPT SELECT row_after ->> 'plan_id' FROM undo_rows WHERE table_name = 'days')`,
    )
    .run();
}
