// `npm run -s cli -- …`: the `waybill` command from a checkout, built first if need be.
import { CLI } from './setup/builds.mjs';
import { prepareCli } from './setup/prepare.mjs';
import { exitWith, handOver } from './setup/programs.mjs';

await exitWith(async () => {
  await prepareCli();
  // npm has moved to the project's folder, but the user's paths start where they typed the command.
  const folder = (process.env.npm_lifecycle_event === 'cli' && process.env.INIT_CWD) || process.cwd();
  return handOver([process.execPath, CLI, ...process.argv.slice(2)], folder);
});
