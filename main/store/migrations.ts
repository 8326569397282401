/**
 * The database's format, as numbered steps: a database at version n has had the first n. A released step never changes.
 *
 * Each `data` column holds one entry as JSON, in the shape of the problem format. Whatever else is to be known about an
 * entry gets a column of its own, so that `data` can always be handed to the solver as it is.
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
];
