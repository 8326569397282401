import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { clockText, solve } from '../../solver/index.ts';

const page = readFileSync(new URL('../../docs/rules.md', import.meta.url), 'utf8');
const examples = [...page.matchAll(/### (.+)\n[^#]*?(?:\(\S+#\S+\)\.\s+)?```json\n([^`]+)```\s+```text\n([^`]+)```/g)];
const STREET = { west: -10_000, depot: 0, a: 10_000, b: 20_000 };

function onStreet({ sites = [], vehicles = [{ id: 'van' }], ...rest }) {
  return {
    version: 1,
    sites: Object.entries(STREET).map(([id, x]) => ({ id, x, y: 0, ...sites.find((site) => site.id === id) })),
    vehicles: vehicles.map((vehicle) => ({ start: 'depot', speedKmh: 60, shift: ['08:00', '17:00'], ...vehicle })),
    ...rest,
  };
}

function summary({ routes, unassigned, violations, cost }) {
  const told = ({ type, order, start }) => [type, order, clockText(start)].filter(Boolean).join(' ');
  return [
    ...routes.map(({ vehicle, stops }) => `${vehicle}: ${stops.map(told).join(', ')}`),
    ...unassigned.map(({ order, reason }) => `left out: ${order} (${reason})`),
    ...violations.map(({ code }) => `broken: ${code}`),
    `cost ${Math.round(cost * 100) / 100}`,
  ].join('\n');
}

test('every rule on the page has an example', () => {
  expect(examples.map(([, title]) => `### ${title}`)).toEqual(page.match(/^### .+/gm));
});

test.each(examples.map(([, ...parts]) => parts))('%s comes out as the page says', async (_, json, expected) => {
  const plan = await solve(onStreet(JSON.parse(json)), { iterations: 300, debug: true });
  expect(summary(plan)).toBe(expected.trim());
});
