// npm's `prepare` step: builds the command line, so that the package can be packed or installed from git.
import { ensureCli } from './setup/builds.mjs';
import { exitWith } from './setup/programs.mjs';

await exitWith(() => ensureCli().then(() => 0));
