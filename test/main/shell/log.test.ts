import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Log } from '../../../main/shell/log.ts';

function newLog() {
  const folder = mkdtempSync(join(tmpdir(), 'waybill-log-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const read = (name = 'waybill.log') => readFileSync(join(folder, name), 'utf8');
  return { folder, read, log: new Log(folder, 'main') };
}

function thrownBy(act) {
  try {
    act();
  } catch (error) {
    return error;
  }
}

test('an error is logged by kind, code and place, without the folders above its files', () => {
  const { log, read } = newLog();
  const stack = [
    'SqliteError: no room',
    '    at async Store.write (C:\\Users\\Secret (old)\\Waybill\\main.js:12:3)',
    '    at waybill://app/assets/index-a1.js:4:56',
    '    at process.tick (node:internal/process/task_queues:9:5)',
  ].join('\n');
  log.error('call move', { name: 'SqliteError', code: 'SQLITE_FULL', message: 'no room', stack });
  expect(read().replace(/^\S+ /, '').split('\n')).toEqual([
    'main: call move: SqliteError SQLITE_FULL',
    '    at Store.write main.js:12:3',
    '    at index-a1.js:4:56',
    '    at process.tick task_queues:9:5',
    '',
  ]);
});

test.each([
  ['a message of the program', new Error('Order Secret has no site'), 'Error\n'],
  ['a message that looks like a stack', new Error('No\n    at Secret (a/Secret.js:1:1)'), 'Error\n'],
  ['a key', thrownBy(() => undefined['Secret']), 'TypeError: Cannot read properties of undefined…'],
  ['a value', thrownBy(() => ('Secret’s'.size = 1)), 'TypeError: Cannot create property…'],
  ['a setting', thrownBy(() => Intl.DateTimeFormat('en', { timeZone: 'Secret' })), 'time zone specified…'],
  ['a conversion', thrownBy(() => BigInt('Secret')), 'SyntaxError\n'],
  ['a file', thrownBy(() => readFileSync('Secret.csv')), 'Error ENOENT\n'],
  ['a document', thrownBy(() => JSON.parse('Secret')), 'SyntaxError\n'],
  ['a text that is thrown', 'Secret', 'a thrown string'],
])('what a user wrote stays out of the log: %s', (_, error, kept) => {
  const { log, read } = newLog();
  log.error('uncaught', error);
  expect(read()).toContain(kept);
  expect(read()).not.toContain('Secret');
});

test('an error that repeats is written once', () => {
  const { log, read } = newLog();
  for (const error of [...Array(3).fill(new Error()), new RangeError()]) log.error('uncaught', error);
  expect(read().match(/uncaught: \w+/g)).toEqual(['uncaught: Error', 'uncaught: RangeError']);
});

test('the log keeps three files, and drops the oldest', () => {
  const { folder, log, read } = newLog();
  // Two of these fill a file of 500 kB.
  for (const letter of 'abcdefg') log.note(letter.repeat(300_000));
  const lettersIn = (name) => [...read(name).matchAll(/: (\w)/g)].map((match) => match[1]).join('');
  expect(Object.fromEntries(readdirSync(folder).map((name) => [name, lettersIn(name)]))).toEqual({
    'waybill.log': 'g',
    'waybill.1.log': 'ef',
    'waybill.2.log': 'cd',
  });
});

test('a log that cannot be written fails nothing else', () => {
  const { folder } = newLog();
  writeFileSync(join(folder, 'file'), '');
  expect(() => new Log(join(folder, 'file'), 'main').note('started')).not.toThrow();
});
