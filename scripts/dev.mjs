// `npm run dev`: the window, reloaded when the renderer changes and restarted when main or the solver does.
import { hasDisplay } from './setup/display.mjs';
import { packageProgram } from './setup/packages.mjs';
import { prepareElectron, prepareTools } from './setup/prepare.mjs';
import { exitWith, handOver, isRoot, say, SetupError } from './setup/programs.mjs';

await exitWith(async () => {
  if (!hasDisplay()) throw new SetupError('"npm run dev" needs a display. Run it on a desktop, or over "ssh -X".');
  const node = await prepareTools();
  prepareElectron(node);
  say('Opening the window, which follows changes to the source.');
  const flags = ['--watch', ...(isRoot ? ['--noSandbox'] : []), ...process.argv.slice(2)];
  return handOver([...packageProgram(node, 'electron-vite'), 'dev', ...flags]);
});
