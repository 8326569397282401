-- A database as Waybill 0.1.0 wrote it: six steps over two days, the last of them undone.
PRAGMA application_id = 1463900482;
PRAGMA user_version = 1;
CREATE TABLE settings (id TEXT PRIMARY KEY, position INTEGER NOT NULL, data TEXT NOT NULL) STRICT;
CREATE TABLE sites    (id TEXT PRIMARY KEY, position INTEGER NOT NULL, data TEXT NOT NULL) STRICT;
CREATE TABLE vehicles (id TEXT PRIMARY KEY, position INTEGER NOT NULL, data TEXT NOT NULL) STRICT;
CREATE TABLE rules    (id TEXT PRIMARY KEY, position INTEGER NOT NULL, data TEXT NOT NULL) STRICT;
CREATE TABLE plans (
    id INTEGER PRIMARY KEY AUTOINCREMENT, date TEXT NOT NULL, made_at TEXT NOT NULL, data TEXT NOT NULL
  ) STRICT;
CREATE TRIGGER plans_never_change BEFORE UPDATE ON plans
    BEGIN SELECT RAISE(ABORT, 'A stored plan never changes.'); END;
CREATE TABLE days (date TEXT PRIMARY KEY, plan_id INTEGER REFERENCES plans) STRICT;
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
INSERT INTO settings VALUES ('depot kind', 0, '"sample"');
INSERT INTO sites VALUES ('yard', 0, '{"id":"yard","name":"Yard","lat":47.14,"lon":9.52,"docks":1}');
INSERT INTO sites VALUES ('café', 1, '{"id":"café","name":"L''Étoile","lat":47.15,"lon":9.51,"open":[["07:00","12:00"]]}');
INSERT INTO sites VALUES ('kiosk', 2, '{"id":"kiosk","lat":47.16,"lon":9.53}');
INSERT INTO vehicles VALUES ('Van 1', 0, '{"id":"Van 1","driver":"Driver 1","start":"yard","shift":["06:00","14:00"],"capacity":{"kg":200}}');
INSERT INTO rules VALUES ('rule 1', 0, '{"type":"expression","name":"Short days","each":"route","require":"route.end <= at(\"13:00\")"}');
INSERT INTO plans VALUES (1, '2027-01-11', '2026-12-25T02:34:03.858Z', '{"version":1,"cost":3.496,"routes":[{"vehicle":"Van 1","metres":3496,"seconds":614,"cost":3.496,"stops":[{"type":"start","site":"yard","start":25043,"end":25043,"onBoard":{}},{"type":"load","site":"yard","start":25043,"end":25043,"arrive":25043,"metres":0,"onBoard":{"kg":12.345}},{"type":"delivery","site":"café","order":"007","start":25200,"end":25500,"arrive":25200,"metres":1748,"onBoard":{}},{"type":"end","site":"yard","start":25657,"end":25657,"arrive":25657,"metres":1748,"onBoard":{}}]}],"unassigned":[],"violations":[],"search":{"iterations":20}}');
INSERT INTO plans VALUES (2, '2027-01-12', '2026-12-25T02:34:03.874Z', '{"version":1,"cost":6.108,"routes":[{"vehicle":"Van 1","metres":6108,"seconds":550,"cost":6.108,"stops":[{"type":"start","site":"yard","start":21600,"end":21600,"onBoard":{}},{"type":"pickup","site":"kiosk","order":"__proto__","start":21875,"end":21875,"arrive":21875,"metres":3054,"onBoard":{"kg":5}},{"type":"end","site":"yard","start":22150,"end":22150,"arrive":22150,"metres":3054,"onBoard":{}}]}],"unassigned":[],"violations":[],"search":{"iterations":20}}');
INSERT INTO days VALUES ('2027-01-11', 1);
INSERT INTO days VALUES ('2027-01-12', NULL);
INSERT INTO day_sites VALUES ('2027-01-11', 'yard', 0, '{"id":"yard","name":"Yard","lat":47.14,"lon":9.52,"docks":1}');
INSERT INTO day_sites VALUES ('2027-01-11', 'café', 1, '{"id":"café","name":"L''Étoile","lat":47.15,"lon":9.51,"open":[["07:00","12:00"]]}');
INSERT INTO day_sites VALUES ('2027-01-12', 'yard', 0, '{"id":"yard","name":"Yard","lat":47.14,"lon":9.52,"docks":1}');
INSERT INTO day_sites VALUES ('2027-01-12', 'kiosk', 1, '{"id":"kiosk","lat":47.16,"lon":9.53}');
INSERT INTO day_vehicles VALUES ('2027-01-11', 'Van 1', 0, '{"id":"Van 1","driver":"Driver 1","start":"yard","shift":["06:00","14:00"],"capacity":{"kg":100}}');
INSERT INTO day_vehicles VALUES ('2027-01-12', 'Van 1', 0, '{"id":"Van 1","driver":"Driver 1","start":"yard","shift":["06:00","14:00"],"capacity":{"kg":200}}');
INSERT INTO day_rules VALUES ('2027-01-11', 'rule 1', 0, '{"type":"expression","name":"Short days","each":"route","require":"route.end <= at(\"13:00\")"}');
INSERT INTO day_rules VALUES ('2027-01-12', 'rule 1', 0, '{"type":"expression","name":"Short days","each":"route","require":"route.end <= at(\"13:00\")"}');
INSERT INTO day_orders VALUES ('2027-01-11', '007', 0, '{"id":"007","quantity":{"kg":12.345},"delivery":{"site":"café","seconds":300}}');
INSERT INTO day_orders VALUES ('2027-01-12', '__proto__', 0, '{"id":"__proto__","quantity":{"kg":5},"pickup":{"site":"kiosk"}}');
INSERT INTO day_locks VALUES ('2027-01-12', '["vehicle","__proto__"]', 0, '{"type":"vehicle","order":"__proto__","vehicle":"Van 1"}');
INSERT INTO revisions VALUES ('2027-01-11', 2);
INSERT INTO revisions VALUES ('2027-01-12', 4);
INSERT INTO undo_steps VALUES (1, 'Open the sample depot', '2027-01-11', '2026-12-25T02:34:03.809Z', 0);
INSERT INTO undo_steps VALUES (2, 'Optimise', '2027-01-11', '2026-12-25T02:34:03.858Z', 0);
INSERT INTO undo_steps VALUES (3, 'Import fleet', '2027-01-12', '2026-12-25T02:34:03.861Z', 0);
INSERT INTO undo_steps VALUES (4, 'Import orders', '2027-01-12', '2026-12-25T02:34:03.863Z', 0);
INSERT INTO undo_steps VALUES (5, 'Lock to a vehicle', '2027-01-12', '2026-12-25T02:34:03.865Z', 0);
INSERT INTO undo_steps VALUES (6, 'Optimise', '2027-01-12', '2026-12-25T02:34:03.874Z', 1);
INSERT INTO undo_rows VALUES (1, 0, 'settings', NULL, '{"id":"depot kind","position":0,"data":"\"sample\""}');
INSERT INTO undo_rows VALUES (1, 1, 'sites', NULL, '{"id":"yard","position":0,"data":"{\"id\":\"yard\",\"name\":\"Yard\",\"lat\":47.14,\"lon\":9.52,\"docks\":1}"}');
INSERT INTO undo_rows VALUES (1, 2, 'sites', NULL, '{"id":"café","position":1,"data":"{\"id\":\"café\",\"name\":\"L''Étoile\",\"lat\":47.15,\"lon\":9.51,\"open\":[[\"07:00\",\"12:00\"]]}"}');
INSERT INTO undo_rows VALUES (1, 3, 'vehicles', NULL, '{"id":"Van 1","position":0,"data":"{\"id\":\"Van 1\",\"driver\":\"Driver 1\",\"start\":\"yard\",\"shift\":[\"06:00\",\"14:00\"],\"capacity\":{\"kg\":100}}"}');
INSERT INTO undo_rows VALUES (1, 4, 'rules', NULL, '{"id":"rule 1","position":0,"data":"{\"type\":\"expression\",\"name\":\"Short days\",\"each\":\"route\",\"require\":\"route.end <= at(\\\"13:00\\\")\"}"}');
INSERT INTO undo_rows VALUES (1, 5, 'days', NULL, '{"date":"2027-01-11","plan_id":null}');
INSERT INTO undo_rows VALUES (1, 6, 'day_sites', NULL, '{"date":"2027-01-11","id":"yard","position":0,"data":"{\"id\":\"yard\",\"name\":\"Yard\",\"lat\":47.14,\"lon\":9.52,\"docks\":1}"}');
INSERT INTO undo_rows VALUES (1, 7, 'day_vehicles', NULL, '{"date":"2027-01-11","id":"Van 1","position":0,"data":"{\"id\":\"Van 1\",\"driver\":\"Driver 1\",\"start\":\"yard\",\"shift\":[\"06:00\",\"14:00\"],\"capacity\":{\"kg\":100}}"}');
INSERT INTO undo_rows VALUES (1, 8, 'day_rules', NULL, '{"date":"2027-01-11","id":"rule 1","position":0,"data":"{\"type\":\"expression\",\"name\":\"Short days\",\"each\":\"route\",\"require\":\"route.end <= at(\\\"13:00\\\")\"}"}');
INSERT INTO undo_rows VALUES (1, 9, 'day_sites', NULL, '{"date":"2027-01-11","id":"café","position":1,"data":"{\"id\":\"café\",\"name\":\"L''Étoile\",\"lat\":47.15,\"lon\":9.51,\"open\":[[\"07:00\",\"12:00\"]]}"}');
INSERT INTO undo_rows VALUES (1, 10, 'day_orders', NULL, '{"date":"2027-01-11","id":"007","position":0,"data":"{\"id\":\"007\",\"quantity\":{\"kg\":12.345},\"delivery\":{\"site\":\"café\",\"seconds\":300}}"}');
INSERT INTO undo_rows VALUES (2, 0, 'days', '{"date":"2027-01-11","plan_id":null}', '{"date":"2027-01-11","plan_id":1}');
INSERT INTO undo_rows VALUES (3, 0, 'vehicles', '{"id":"Van 1","position":0,"data":"{\"id\":\"Van 1\",\"driver\":\"Driver 1\",\"start\":\"yard\",\"shift\":[\"06:00\",\"14:00\"],\"capacity\":{\"kg\":100}}"}', '{"id":"Van 1","position":0,"data":"{\"id\":\"Van 1\",\"driver\":\"Driver 1\",\"start\":\"yard\",\"shift\":[\"06:00\",\"14:00\"],\"capacity\":{\"kg\":200}}"}');
INSERT INTO undo_rows VALUES (4, 0, 'sites', NULL, '{"id":"kiosk","position":2,"data":"{\"id\":\"kiosk\",\"lat\":47.16,\"lon\":9.53}"}');
INSERT INTO undo_rows VALUES (4, 1, 'days', NULL, '{"date":"2027-01-12","plan_id":null}');
INSERT INTO undo_rows VALUES (4, 2, 'day_sites', NULL, '{"date":"2027-01-12","id":"yard","position":0,"data":"{\"id\":\"yard\",\"name\":\"Yard\",\"lat\":47.14,\"lon\":9.52,\"docks\":1}"}');
INSERT INTO undo_rows VALUES (4, 3, 'day_vehicles', NULL, '{"date":"2027-01-12","id":"Van 1","position":0,"data":"{\"id\":\"Van 1\",\"driver\":\"Driver 1\",\"start\":\"yard\",\"shift\":[\"06:00\",\"14:00\"],\"capacity\":{\"kg\":200}}"}');
INSERT INTO undo_rows VALUES (4, 4, 'day_rules', NULL, '{"date":"2027-01-12","id":"rule 1","position":0,"data":"{\"type\":\"expression\",\"name\":\"Short days\",\"each\":\"route\",\"require\":\"route.end <= at(\\\"13:00\\\")\"}"}');
INSERT INTO undo_rows VALUES (4, 5, 'day_sites', NULL, '{"date":"2027-01-12","id":"kiosk","position":1,"data":"{\"id\":\"kiosk\",\"lat\":47.16,\"lon\":9.53}"}');
INSERT INTO undo_rows VALUES (4, 6, 'day_orders', NULL, '{"date":"2027-01-12","id":"__proto__","position":0,"data":"{\"id\":\"__proto__\",\"quantity\":{\"kg\":5},\"pickup\":{\"site\":\"kiosk\"}}"}');
INSERT INTO undo_rows VALUES (5, 0, 'day_locks', NULL, '{"date":"2027-01-12","id":"[\"vehicle\",\"__proto__\"]","position":0,"data":"{\"type\":\"vehicle\",\"order\":\"__proto__\",\"vehicle\":\"Van 1\"}"}');
INSERT INTO undo_rows VALUES (6, 0, 'days', '{"date":"2027-01-12","plan_id":null}', '{"date":"2027-01-12","plan_id":2}');
