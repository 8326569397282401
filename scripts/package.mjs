// `npm run package`: the application for this system, unpacked and as an installer, in release/. `-- --dir` makes no installer.
import { readdirSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { buildInstaller, buildUnpacked, RELEASE, unpackedApp } from './setup/desktop.mjs';
import { prepareTools } from './setup/prepare.mjs';
import { exitWith, ROOT, say, SetupError } from './setup/programs.mjs';

await exitWith(async () => {
  const flags = process.argv.slice(2);
  const unknown = flags.find((flag) => flag !== '--dir');
  if (unknown) throw new SetupError(`"${unknown}" is not an option. The only one is --dir, which makes no installer.`);
  const node = await prepareTools();
  rmSync(RELEASE, { recursive: true, force: true });
  await buildUnpacked(node);
  if (flags.length === 0 && !(await buildInstaller(node))) {
    const remedy = process.platform === 'linux' ? 'Check the connection, or install fpm.' : 'Check the connection.';
    say(`No installer was made: electron-builder could not download its helper. ${remedy}`);
  }
  const { folder, program } = unpackedApp();
  const installers = readdirSync(RELEASE).filter((name) => /\.(deb|dmg|exe)$/.test(name));
  for (const path of [join(folder, program), ...installers.map((name) => join(RELEASE, name))])
    console.log(relative(ROOT, path));
  return 0;
});
