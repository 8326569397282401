import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { REFERENCE } from '../../renderer/help/page.ts';
import { search, sectionsOf } from '../../renderer/help/search.ts';
import { GUIDE, OTHER_KEYS, PAGE_TOPICS, PART_TOPICS } from '../../renderer/help/topics.ts';
import { readManual } from '../../scripts/help/plugin.ts';
import { readPage } from '../../scripts/help/read-page.ts';

const elementsOf = (nodes) => nodes.flatMap((node) => (node.tag ? [node, ...elementsOf(node.children)] : []));
const read = (text) => readPage('board', text, ['board', 'paper']);

test('a link leads to a topic, saves a template, or says where its target is', () => {
  const targets = ['paper.md#exports', '#locks', '../resources/templates/fleet.csv', 'day.md', 'https://example.org/'];
  const [paragraph] = read(targets.map((target) => `[it](${target})`).join(''));
  expect(paragraph.children).toEqual(
    [
      { tag: 'a', topic: { page: 'paper', anchor: 'exports' } },
      { tag: 'a', topic: { page: 'board', anchor: 'locks' } },
      { tag: 'a', template: 'fleet' },
      { tag: 'span', whereabouts: 'docs/day.md in Waybill’s source' },
      { tag: 'span', whereabouts: 'https://example.org/' },
    ].map((link) => ({ ...link, children: ['it'] })),
  );
});

test('headings have the anchors that they have on the web, and markup in a page is text', () => {
  const nodes = read("# Why, and `why` not\n## Drivers' keys\n## Drivers' keys\n<b>x</b>");
  expect(nodes.map(({ anchor }) => anchor)).toEqual(['why-and-why-not', 'drivers-keys', 'drivers-keys-1', undefined]);
  expect(nodes[3]).toEqual({ tag: 'p', children: ['<b>x</b>'] });
});

test('every link of the help, and every place that opens it, has its heading', () => {
  const pages = readManual(fileURLToPath(new URL('../../docs', import.meta.url)));
  const known = pages.flatMap(sectionsOf).flatMap(({ topic }) => [`${topic.page}#`, `${topic.page}#${topic.anchor}`]);
  const links = elementsOf([...pages.flatMap(({ nodes }) => nodes), ...OTHER_KEYS]).flatMap(({ topic }) => topic ?? []);
  const wanted = [GUIDE, ...Object.values(PAGE_TOPICS), ...Object.values(PART_TOPICS), ...links];
  expect(links.length).toBeGreaterThan(30);
  expect(wanted.map(({ page, anchor = '' }) => `${page}#${anchor}`).filter((it) => !known.includes(it))).toEqual([]);
});

test('search needs every word, at the start of a word and in any form, and puts headings first and the reference last', () => {
  const nodes = read('# Board\nA lock, a lock, a lock.\n## Clock\nA block.\n## Locks\nPrinted routes stay.');
  const sections = sectionsOf({ id: 'board', nodes });
  const found = (query) => search(sections, query).map(({ heading }) => heading);
  expect(found('LOCKS')).toEqual(['Locks', 'Board']);
  expect(found('printing (lock')).toEqual(['Locks']);
  expect([found('lock dock'), found(' .* ')]).toEqual([[], []]);
  sections.unshift(...sectionsOf({ id: 'format', part: REFERENCE, nodes: read('# Lock fields\nA lock.') }));
  expect(found('lock')).toEqual(['Locks', 'Board', 'Lock fields']);
  expect(search(sections, 'route')[0].excerpt).toEqual({ before: 'Printed ', word: 'routes', after: ' stay. ' });
});
