import { existsSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { readPage } from '../../scripts/help/read-page.ts';
import { pages } from './pages.ts';

const anchors = new Map(pages.map(({ path, text }) => [path, readPage(path, text, []).map((node) => node.anchor)]));

const links = pages.flatMap(({ path, inline }) =>
  inline
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .filter((target) => !/^[a-z]+:/i.test(target))
    .map((target) => {
      const [file, anchor] = decodeURI(target).split('#');
      return { from: path, target, file: file ? posix.join(posix.dirname(path), file) : path, anchor };
    }),
);

test('every link and picture leads to a file of the project, and to a heading that it has', () => {
  const isSound = ({ file, anchor }) =>
    !file.startsWith('..') && existsSync(file) && (anchor === undefined || anchors.get(file)?.includes(anchor));
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter((link) => !isSound(link)).map(({ from, target }) => `${from}: ${target}`)).toEqual([]);
});

test('every page and picture is linked from another page', () => {
  const files = [
    ...pages.slice(1).map(({ path }) => path),
    ...readdirSync('docs/images').map((name) => `docs/images/${name}`),
  ];
  expect(files.filter((path) => !links.some(({ from, file }) => file === path && from !== path))).toEqual([]);
});
