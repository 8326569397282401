/** Every command in the manual and in `--help`: run where a test can, and else checked against what would parse it. */
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProgram } from '../../main/cli/program.ts';
import manifest from '../../package.json' with { type: 'json' };
import { expectDone, folderWith } from '../main/cli/waybill.ts';
import { blocksIn, pages } from './pages.ts';

const WAYBILL = /^(?:waybill|npx waybill|npm run (?:-s )?cli --)(?: |$)/;
const BENCH = /^npm run (?:-s )?bench -- /;
/** test/library/ installs the archive, and from git if asked to. */
const INSTALLS = [
  'npm pack',
  `npm install /path/to/waybill-${manifest.version}.tgz`,
  'npm install git+file:///path/to/waybill',
];

const linesOf = (code: string): string[] =>
  code
    .replaceAll('\\\n', ' ')
    .split('\n')
    .flatMap((line) => line.replace(/(^|\s)#.*/, '').trim() || []);
const wordsOf = (line: string): string[] => line.replace(WAYBILL, '').split(/\s+/).filter(Boolean);

const fenced = blocksIn('sh').flatMap(({ code }) => linesOf(code));
const inline = pages
  .flatMap(({ inline }) => inline.filter(({ type }) => type === 'code_inline').map(({ content }) => content))
  .filter((code) => /^(npm|npx|node|waybill) /.test(code));
const commands = [...new Set([...fenced, ...inline])];

/** A checkout, with the files that the manual supposes a reader to have. */
function workplace() {
  const day = readFileSync('docs/examples/mill.json');
  const days = ['day', 'monday', 'tuesday', 'wednesday'].map((name) => [`${name}.json`, day]);
  const weights = { visit: { regret: 1 }, place: { minInsertCost: 1 } };
  const folder = folderWith({ ...Object.fromEntries(days), 'weights.json': weights });
  for (const path of ['docs/examples', 'resources']) cpSync(path, folder.path(path), { recursive: true });
  return folder;
}

/** A search is cut short, unless the page has done so. */
function hurried(words: string[]): string[] {
  const searches = ['plan', 'solve', 'tune'].includes(words[0]) && !words.includes('--iterations');
  return searches ? [...words, '--iterations', '5', '--threads', '1'] : words;
}

const runnable = blocksIn('sh').filter(({ code }) => linesOf(code).some((line) => WAYBILL.test(line)));

test.each(runnable)('$place runs', ({ code, output }) => {
  const folder = workplace();
  const results = linesOf(code)
    .filter((line) => WAYBILL.test(line))
    .map((line) => folder.run(hurried(wordsOf(line))));
  results.forEach(expectDone);
  if (output) expect(results.at(-1)!.stdout).toBe(output);
});

test('every other command is a script that the project has', () => {
  const isKnown = (line: string): boolean => {
    const [, script] = /^npm (?:run (?:-s )?|(?=start|test))([\w:-]+)/.exec(line) ?? [];
    const [, file] = /^node (\S+)/.exec(line) ?? [];
    return WAYBILL.test(line) || INSTALLS.includes(line) || script in manifest.scripts || existsSync(file ?? '');
  };
  expect(commands.filter((line) => !isKnown(line))).toEqual([]);
});

test('a command in a sentence has only words and flags that waybill knows', () => {
  const program = createProgram();
  const isKnown = (line: string): boolean => {
    const [name = '', ...rest] = wordsOf(line);
    const command = program.commands.find((it) => it.name() === name);
    if (!command) return ['', '…', 'help', '--help', '--version'].includes(name);
    return rest.every(
      (word) => !/^--./.test(word) || word === '--help' || command.options.some(({ long }) => long === word),
    );
  };
  expect(inline.filter((line) => WAYBILL.test(line) && !isKnown(line))).toEqual([]);
});

test("the benchmarks' own parser takes the sets and flags of all their commands", () => {
  const words = commands
    .filter((line) => BENCH.test(line))
    .flatMap((line) =>
      line
        .replace(BENCH, '')
        .replace(/--\S+ [A-Z]+\b|--help|\b[A-Z]{2,}\b|…/g, '')
        .split(/\s+/),
    )
    .filter(Boolean);
  // Without their data they stop, but only once the arguments are read.
  const env = { ...process.env, WAYBILL_SHARED: folderWith().path('none') };
  const { stderr } = spawnSync(process.execPath, ['scripts/bench/main.ts', 'core', ...words], {
    env,
    encoding: 'utf8',
  });
  expect(words).not.toEqual([]);
  expect(stderr).toContain('The benchmark data is not in');
});

const names = createProgram().commands.map((command) => command.name());

test.each(names)('the help of %s has examples that it can parse, and the manual has its flags', async (name) => {
  let help = '';
  const command = createProgram().commands.find((it) => it.name() === name)!;
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  const examples = help.split('Examples:\n')[1].trim().split('\n');
  for (const example of examples) {
    const program = createProgram();
    const parsed: string[] = [];
    for (const each of program.commands) each.action(() => void parsed.push(each.name()));
    await program.parseAsync(wordsOf(example.trim()), { from: 'user' });
    expect(parsed).toEqual([name]);
  }
  const manual = readFileSync('docs/command-line.md', 'utf8');
  expect(command.options.map(({ long }) => long!).filter((flag) => !manual.includes(flag))).toEqual([]);
});
