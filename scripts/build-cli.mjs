// npm's `prepare` step: builds the command line and the library, so that the package can be packed or installed from git.
import { ensurePackage } from './setup/builds.mjs';
import { exitWith } from './setup/programs.mjs';

await exitWith(() => ensurePackage().then(() => 0));
