// `npm run bench`: sets up, and then runs scripts/bench/main.ts.
import { join } from 'node:path';
import { ensureCli } from './setup/builds.mjs';
import { prepareTools } from './setup/prepare.mjs';
import { exitWith, handOver, ROOT } from './setup/programs.mjs';

await exitWith(async () => {
  const node = await prepareTools();
  await ensureCli();
  // The command line is measured on the Node that the user has, which may be older than the tools'.
  process.env.WAYBILL_CLI_NODE ??= process.execPath;
  return handOver([node, join(ROOT, 'scripts', 'bench', 'main.ts'), ...process.argv.slice(2)]);
});
