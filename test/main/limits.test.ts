import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MAX_TEXT_BYTES } from '../../main/cli/files.ts';
import { MAX_POINTS } from '../../main/cli/matrix-command.ts';
import { HISTORY_DAYS } from '../../main/depot/day/history.ts';
import { MAX_PROBLEM_MEGABYTES } from '../../main/depot/problem-file.ts';
import { MAX_REPEATS } from '../../main/depot/schemas.ts';
import { MAX_WEIGHTS_MEGABYTES } from '../../main/depot/settings.ts';
import { LONGEST_SKIP_DAYS } from '../../main/importing/lists/build-rounds.ts';
import * as sheets from '../../main/importing/table/limits.ts';
import { MOST_SNAPSHOTS } from '../../main/planning/snapshots.ts';
import { MOST_WORDS } from '../../main/roads/addresses/find-address.ts';
import { MAX_ELEMENT_PARTS } from '../../main/roads/osm/elements.ts';
import { MAX_NODES } from '../../main/roads/osm/node-positions.ts';
import { MAX_UNPACKING_RATIO } from '../../main/roads/osm/scan-xml.ts';
import { MAX_UNDO_STEPS } from '../../main/store/undo-log.ts';
import { BASE_STEPS, MOST_STEPS, STEPS_PER_PAIR } from '../../solver/format/expression.ts';
import { LIMITS } from '../../solver/index.ts';

/** Each row's first words, and its figures. */
function documented() {
  const page = readFileSync(new URL('../../docs/limits.md', import.meta.url), 'utf8');
  const rows = [...page.matchAll(/^\| (?!What|-)(.+?) +\| (.+?) +\|$/gm)];
  const figuresIn = (text) =>
    [...text.matchAll(/(\d[\d,]*)(?:\^(\d+))?( million)?/g)].map(
      ([, digits, power = 1, million]) => Number(digits.replaceAll(',', '')) ** power * (million ? 1e6 : 1),
    );
  return rows.map(([, what, most]) => [what.split(/;? /, 2).join(' '), ...figuresIn(most)]);
}

test('the page of limits has the code’s figures, and all of the solver’s', () => {
  const unread = new Set(Object.keys(LIMITS));
  const limits = (...names) => names.map((name) => (unread.delete(name), LIMITS[name]));
  expect(documented()).toEqual([
    ['sites orders', ...limits('sites', 'orders', 'vehicles')],
    ['rules expressions', ...limits('rules', 'expressions', 'locks')],
    ['travel profiles', ...limits('profiles', 'commodities')],
    ['windows of', ...limits('windows', 'breaks')],
    ['docks at', ...limits('docks', 'orders')],
    ['a time,', ...limits('seconds')],
    ['`x` or', ...limits('coordinate', 'amount', 'money')],
    ['an id', ...limits('idLength')],
    ['a list', ...limits('factItems', 'factDepth')],
    ['an expression', ...limits('expressionLength', 'expressionLoops', 'patternLength')],
    ['steps in', BASE_STEPS, STEPS_PER_PAIR, MOST_STEPS],
    ['a file', sheets.MAX_FILE_BYTES / 2 ** 20, sheets.MAX_UNPACKED_BYTES / 2 ** 20],
    ['rows columns', sheets.MAX_ROWS, sheets.MAX_COLUMNS],
    ['sheets of', sheets.MAX_SHEETS, sheets.MAX_CELLS],
    ['characters in', sheets.MAX_CELL_CHARACTERS, sheets.MAX_LINE_CHARACTERS],
    ['the row', sheets.HEAD_ROWS],
    ['a stretch', LONGEST_SKIP_DAYS],
    ['a problem', MAX_PROBLEM_MEGABYTES, MAX_WEIGHTS_MEGABYTES],
    ['a text', MAX_TEXT_BYTES / 1e6],
    ['points for', MAX_POINTS],
    ['nodes of', MAX_NODES],
    ['nodes of', MAX_ELEMENT_PARTS],
    ['how far', MAX_UNPACKING_RATIO],
    ['words in', MOST_WORDS],
    ['changes that', MAX_UNDO_STEPS],
    ['snapshots of', MOST_SNAPSHOTS],
    ['repeats of', MAX_REPEATS],
    ['days of', HISTORY_DAYS],
  ]);
  expect([...unread]).toEqual([]);
});
