/** Small problems whose best plans are known. Their runner fixes the seed at 1. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { figure, table } from './markdown.ts';
import { CLI_COPY, CLI_NODE, inTurn, numberIn, runTool, type Report, type Settings } from './runner.ts';
import { SHARED } from './shared.ts';

const DEFAULT_SECONDS = 1;

export async function cases({ seconds = DEFAULT_SECONDS, jobs, only }: Settings): Promise<Report> {
  const folder = join(SHARED, 'cases');
  const files = readdirSync(folder).filter((file) => file.endsWith('.jsonl'));
  const whole = files.filter((file) => only.includes(file));
  const parts = whole.length > 0 || only.length === 0 ? [''] : only;
  const batches = (whole.length > 0 ? whole : files).flatMap((file) => parts.map((part) => ({ file, part })));

  const all = await inTurn(batches, jobs, async ({ file, part }) => {
    const name = `${file} ${part}`.trim();
    console.error(`${name}: running`);
    const flags = [`--only=${part}`, '--seconds', `${seconds}`];
    const { output, errors } = await runTool('run-cases.mjs', [join(folder, file), ...flags, '--', CLI_NODE, CLI_COPY]);
    const remarks = `${errors}${output}`.split('\n').filter((line) => line && !/^\d+ passed/.test(line));
    return { name, remarks, passed: numberIn(output, /(\d+) passed/), failed: numberIn(output, /(\d+) failed/) };
  });
  const runs = all.filter(({ passed, failed }) => passed !== 0 || failed !== 0);
  const totals = table(
    ['Cases', 'Passed', 'Failed'],
    runs.map(({ name, passed, failed }) => [name, figure(passed), figure(failed)]),
  );
  const remarks = runs.flatMap((run) => run.remarks.map((remark) => `- ${remark}`)).join('\n');
  return {
    markdown: runs.length === 0 ? '' : `${seconds} s each, one thread, seed 1.\n\n${totals}\n\n${remarks}`.trim(),
    sound: runs.every((run) => run.failed === 0),
  };
}
