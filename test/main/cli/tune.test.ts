import { expect, test } from 'vitest';
import { largeProblem } from '../../solver/oracle/random-problem.ts';
import { expectDone, folderWith, TRIANGLE } from './waybill.ts';

test('weights that do no better than the default search are not written, and it says so', () => {
  const folder = folderWith({ 'a.json': TRIANGLE, 'b.json': TRIANGLE, 'c.json': TRIANGLE });
  const result = folder.run('tune a.json b.json c.json --iterations 20');
  expectDone(result);
  expect(result.stdout).toBe('');
  expect(result.stderr).toMatch(/Held out: c\.json\.\n.*saved 0\.00%.*\n.*nothing is written/);
});

test('too few days, and a day that is wrong, are refused by name', () => {
  const folder = folderWith({ 'a.json': TRIANGLE, 'b.json': { ...TRIANGLE, colour: 'red' } });
  expect(folder.run('tune a.json a.json')).toMatchObject({ status: 2, stderr: expect.stringContaining('at least 3') });
  expect(folder.run('tune a.json b.json a.json')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/b\.json.*colour/),
  });
});

test('the built command searches on threads, and repeats itself', () => {
  const folder = folderWith({ 'p.json': largeProblem(1, 2, ['windows']) });
  const [two, again, one] = [2, 2, 1].map((threads) =>
    folder.run(`solve p.json --iterations 200 --threads ${threads}`),
  );
  expectDone(two);
  expect(again.stdout).toBe(two.stdout);
  expect(one.stdout).not.toBe(two.stdout);
});
