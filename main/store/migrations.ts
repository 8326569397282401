/**
 * The database's format, as numbered steps: a database at version n has had the first n. A released step never changes.
 * A step that changes a table also converts that table's rows in the undo log, or empties the log.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE settings (id TEXT PRIMARY KEY, position INTEGER NOT NULL, data TEXT NOT NULL) STRICT;

  -- The depot's lists.
  CREATE TABLE sites    (id TEXT PRIMARY KEY, position INTEGER NOT NULL, data TEXT NOT NULL) STRICT;
  CREATE TABLE vehicles (id TEXT PRIMARY KEY, position INTEGER NOT NULL, data TEXT NOT NULL) STRICT;
  CREATE TABLE rules    (id TEXT PRIMARY KEY, position INTEGER NOT NULL, data TEXT NOT NULL) STRICT;

  CREATE TABLE plans (
    id INTEGER PRIMARY KEY AUTOINCREMENT, date TEXT NOT NULL, made_at TEXT NOT NULL, data TEXT NOT NULL
  ) STRICT;
  CREATE TRIGGER plans_never_change BEFORE UPDATE ON plans
    BEGIN SELECT RAISE(ABORT, 'A stored plan never changes.'); END;

  CREATE TABLE days (date TEXT PRIMARY KEY, plan_id INTEGER REFERENCES plans) STRICT;

  -- What a day owns. Nothing here refers to the depot's lists, so editing those cannot rewrite history.
  CREATE TABLE day_sites (
    date TEXT NOT NULL REFERENCES days, id TEXT NOT NULL, position INTEGER NOT NULL, data TEXT NOT NULL,
    PRIMARY KEY (date, id)
  ) STRICT;
  CREATE TABLE day_vehicles (
    date TEXT NOT NULL REFERENCES days, id TEXT NOT NULL, position INTEGER NOT NULL, data TEXT NOT NULL,
    PRIMARY KEY (date, id)
  ) STRICT;
  CREATE TABLE day_rules (
    date TEXT NOT NULL REFERENCES days, id TEXT NOT NULL, position INTEGER NOT NULL, data TEXT NOT NULL,
    PRIMARY KEY (date, id)
  ) STRICT;
  CREATE TABLE day_orders (
    date TEXT NOT NULL REFERENCES days, id TEXT NOT NULL, position INTEGER NOT NULL, data TEXT NOT NULL,
    PRIMARY KEY (date, id)
  ) STRICT;
  CREATE TABLE day_locks (
    date TEXT NOT NULL REFERENCES days, id TEXT NOT NULL, position INTEGER NOT NULL, data TEXT NOT NULL,
    PRIMARY KEY (date, id)
  ) STRICT;

  -- Apart from days and outside the undo log: undoing is a change too, so a revision only ever rises.
  CREATE TABLE revisions (date TEXT PRIMARY KEY, revision INTEGER NOT NULL) STRICT;

  CREATE TABLE undo_steps (
    id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT NOT NULL, date TEXT NOT NULL, made_at TEXT NOT NULL,
    undone INTEGER NOT NULL DEFAULT 0
  ) STRICT;
  CREATE TABLE undo_rows (
    step INTEGER NOT NULL REFERENCES undo_steps ON DELETE CASCADE, position INTEGER NOT NULL,
    table_name TEXT NOT NULL, row_before TEXT, row_after TEXT,
    PRIMARY KEY (step, position)
  ) STRICT;
  `,
  `
  -- All lists share one table. The depot's own have an empty date.
  CREATE TABLE entries (
    date TEXT NOT NULL, list TEXT NOT NULL, id TEXT NOT NULL, position INTEGER NOT NULL, data TEXT NOT NULL,
    PRIMARY KEY (date, list, id)
  ) STRICT;

  -- A problem file's matrices: too large for the undo log, so an entry names them by their digest.
  CREATE TABLE travels (key TEXT PRIMARY KEY, head TEXT NOT NULL, cells BLOB NOT NULL) STRICT;

  INSERT INTO entries
    SELECT '', 'settings', id, position, data FROM settings UNION ALL
    SELECT '', 'sites', id, position, data FROM sites UNION ALL
    SELECT '', 'vehicles', id, position, data FROM vehicles UNION ALL
    SELECT '', 'rules', id, position, json_set(data, '$.id', id) FROM rules UNION ALL
    SELECT date, 'sites', id, position, data FROM day_sites UNION ALL
    SELECT date, 'vehicles', id, position, data FROM day_vehicles UNION ALL
    SELECT date, 'rules', id, position, json_set(data, '$.id', id) FROM day_rules UNION ALL
    SELECT date, 'orders', id, position, data FROM day_orders UNION ALL
    SELECT date, 'locks', id, position, data FROM day_locks;

  UPDATE undo_rows SET
    row_before = json_set(row_before, '$.data', '' || json_set(row_before ->> 'data', '$.id', row_before ->> 'id')),
    row_after = json_set(row_after, '$.data', '' || json_set(row_after ->> 'data', '$.id', row_after ->> 'id'))
    WHERE table_name IN ('rules', 'day_rules');
  UPDATE undo_rows SET
    row_before = json_insert(row_before, '$.date', '', '$.list', replace(table_name, 'day_', '')),
    row_after = json_insert(row_after, '$.date', '', '$.list', replace(table_name, 'day_', '')),
    table_name = 'entries'
    WHERE table_name <> 'days';
  CREATE INDEX undo_rows_of_days ON undo_rows (table_name) WHERE table_name = 'days';

  DROP TABLE settings; DROP TABLE sites; DROP TABLE vehicles; DROP TABLE rules;
  DROP TABLE day_sites; DROP TABLE day_vehicles; DROP TABLE day_rules; DROP TABLE day_orders; DROP TABLE day_locks;
  `,
];
