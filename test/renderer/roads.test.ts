import { expect, test, vi } from 'vitest';
import { AnswerCache } from '../../renderer/roads/answer-cache.ts';
import { coverage, readPercent, readPosition } from '../../renderer/roads/map-wording.ts';

test('what is not known is asked for once, in one call', async () => {
  const ask = vi.fn(async (numbers) => numbers.map((number) => 2 * number));
  const cache = new AnswerCache(ask);
  const read = (...numbers) => numbers.map((number) => cache.get(String(number), () => number));
  expect(read(1, 2, 1)).toEqual([undefined, undefined, undefined]);
  await vi.waitFor(() => expect(cache.version.value).toBe(1));
  expect(read(1, 2, 3)).toEqual([2, 4, undefined]);
  await vi.waitFor(() => expect(read(3)).toEqual([6]));
  expect(ask.mock.calls).toEqual([[[1, 2]], [[3]]]);
});

test('an answer that was on its way when the map changed is not used', async () => {
  const replies = [];
  const cache = new AnswerCache(() => new Promise((resolve) => replies.push(resolve)));
  const read = () => cache.get('leg', () => 'leg');
  read();
  await vi.waitFor(() => expect(replies).toHaveLength(1));
  cache.clear();
  read();
  replies[0](['old']);
  await vi.waitFor(() => expect(replies).toHaveLength(2));
  expect(read()).toBeUndefined();
  replies[1](['new']);
  await vi.waitFor(() => expect(read()).toBe('new'));
});

test('speed factors and positions are read as people type them', () => {
  expect(['80', ' 80 %', '0,8', '1 %', '500', ''].map(readPercent)).toEqual([
    0.8,
    0.8,
    0.8,
    undefined,
    undefined,
    undefined,
  ]);
  for (const text of ['47.14, -9.52', '47.14,-9.52', '47,14; -9,52', '47.14 -9.52']) {
    expect(readPosition(text)).toEqual({ lat: 47.14, lon: -9.52 });
  }
  expect(['47,14', '47.14', '95, 9', 'Vaduz'].map(readPosition)).toEqual([undefined, undefined, undefined, undefined]);
});

test('a new map says how many sites it misses', () => {
  expect(coverage({ placed: 40, outside: 2 })).toBe("2 sites of today's 40 are outside it, and flagged.");
  expect(coverage({ placed: 40, outside: 40 })).toMatch(/^None/);
});
