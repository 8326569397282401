/** Every block of data in the manual. Commands have their own test, and programs run in test/library/. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { importOrders } from '../../main/importing/index.ts';
import { isVroom, readPlan, readProblem, readVroom, readWeights } from '../../solver/index.ts';
import { blocks, blocksIn } from './pages.ts';

/** Its examples are parts of a problem, and documented-rules.test.ts solves each. */
const RULES = 'docs/rules.md';

test('every block is in a language that a test knows, and no command hides in plain text', () => {
  const isKnown = ({ language, code }) =>
    language === 'text'
      ? !/^(\$|npm|npx|node|waybill) /m.test(code)
      : ['sh', 'js', 'ts', 'json', 'csv'].includes(language);
  expect(blocks.filter((block) => !isKnown(block)).map(({ place }) => place)).toEqual([]);
});

test.each(blocksIn('json').filter(({ page }) => page !== RULES))('$place is a sound document', ({ code }) => {
  const document = JSON.parse(code);
  const read = isVroom(document) ? readVroom : document.routes ? readPlan : document.visit ? readWeights : readProblem;
  expect(() => read(document)).not.toThrow();
});

test('the VROOM file that is shown is the one that is solved', () => {
  const [{ code }] = blocksIn('json').filter(({ page }) => page === 'docs/vroom.md');
  expect(JSON.parse(code)).toEqual(JSON.parse(readFileSync('docs/examples/vroom.json', 'utf8')));
});

test.each(blocksIn('csv'))('$place imports as orders', async ({ code }) => {
  // The page's customers are ones that the depot knows already. Here they need a position.
  const [header, ...rows] = code.trim().split('\n');
  const [mark] = /[,;]/.exec(header)!;
  const placed = [[header, 'lat', 'lon'], ...rows.map((row) => [row, 47, 9])].map((cells) => cells.join(mark));
  const { orders, problems } = await importOrders(
    Buffer.from((/address|lat/i.test(header) ? [code] : placed).join('\n')),
    { unlocated: true },
  );
  expect(problems).toEqual([]);
  expect(orders).not.toEqual([]);
});
