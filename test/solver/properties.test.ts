import { describe, expect, test } from 'vitest';
import { PROPERTIES, type Property } from './oracle/properties.ts';

async function failuresOf(property: Property, seeds: number): Promise<string[]> {
  const failures: string[] = [];
  for (let seed = 0; seed < seeds; seed++) {
    const problem = await property.problem(seed);
    const failure = await property.failure(problem, seed);
    if (failure) failures.push(`seed ${seed} (${problem.name}): ${failure.kind}: ${failure.detail}`);
  }
  return failures;
}

describe('solve, on random mixes of all rules', () => {
  test('makes plans that the checker accepts', async () => {
    expect(await failuresOf(PROPERTIES.valid, 150)).toEqual([]);
  });

  test('matches brute force on tiny problems', async () => {
    expect(await failuresOf(PROPERTIES.tiny, 150)).toEqual([]);
  });

  test('matches brute force on tiny problems with locks and a previous plan', async () => {
    expect(await failuresOf(PROPERTIES.tinyLocks, 100)).toEqual([]);
  });

  test('keeps every lock, and lets no other work add a violation', async () => {
    expect(await failuresOf(PROPERTIES.locks, 60)).toEqual([]);
  });

  test('gives the same plan for the same seed and iterations', async () => {
    expect(await failuresOf(PROPERTIES.repeat, 30)).toEqual([]);
  });
});

describe('retime, on random mixes of all rules', () => {
  test("finds times for a plan's own sequences that keep its locks and rules", async () => {
    expect(await failuresOf(PROPERTIES.retimeOwn, 100)).toEqual([]);
  });

  test('never fails and never reorders, whatever the sequences', async () => {
    expect(await failuresOf(PROPERTIES.retimeAny, 150)).toEqual([]);
  });
});
