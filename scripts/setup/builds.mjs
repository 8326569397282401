// The npm package (dist/) and the application (out/), each built only when its sources have changed.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { declarationFiles } from './declarations.mjs';
import { NOTICES_FILE, noticesText } from './notices.mjs';
import { packageProgram } from './packages.mjs';
import { insist, ROOT, say, SetupError } from './programs.mjs';
import { schemaFiles } from './schemas.mjs';

export const DIST = join(ROOT, 'dist');
export const CLI = join(DIST, 'cli.js');
const COMMON_SOURCES = ['solver', 'main', 'package.json', 'package-lock.json', 'scripts/setup'];
/** The folders of dist/ that only the package needs. The command line is built without them, since they are slow to make. */
const PACKAGE_FOLDERS = { types: declarationFiles, schemas: schemaFiles };

/**
 * @param {string} path
 * @returns {string[]} a line for each file there, which changes when the file does
 */
function listing(path) {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return namesIn(path).flatMap((name) => listing(join(path, name)));
  return [`${path} ${stats?.size} ${stats?.mtimeMs}`];
}

/** @param {string} folder */
function namesIn(folder) {
  return fs.readdirSync(folder).filter((name) => folder !== DIST || !(name in PACKAGE_FOLDERS));
}

/**
 * Runs `build` unless `folder` still holds what it made from these very sources.
 * @param {string} folder
 * @param {string[]} sources
 * @param {() => void | Promise<void>} build
 */
async function unlessCurrent(folder, sources, build) {
  const stampFile = join(ROOT, 'node_modules', '.cache', `waybill-${basename(folder)}`);
  const before = sources.flatMap((source) => listing(join(ROOT, source)));
  const stamp = () =>
    createHash('sha256')
      .update([...before, ...listing(folder)].join('\n'))
      .digest('hex');
  if (fs.existsSync(stampFile) && fs.readFileSync(stampFile, 'utf8') === stamp()) return;
  await build();
  fs.mkdirSync(join(stampFile, '..'), { recursive: true });
  fs.writeFileSync(stampFile, stamp());
}

/** @param {string} node */
export function ensureApp(node) {
  const sources = [...COMMON_SOURCES, 'renderer', 'resources', 'docs', 'scripts/help', 'electron.vite.config.ts'];
  return unlessCurrent(join(ROOT, 'out'), sources, () => {
    say('Building the application.');
    insist([...packageProgram(node, 'electron-vite'), 'build']);
  });
}

export function ensureCli() {
  return unlessCurrent(DIST, COMMON_SOURCES, async () => {
    say('Building the command line.');
    const files = await bundleCli();
    fs.mkdirSync(DIST, { recursive: true });
    // File by file, so that a command which starts meanwhile never meets half of one.
    for (const { path, contents } of files) {
      const partial = join(ROOT, 'node_modules', `.waybill-${process.pid}`);
      fs.writeFileSync(partial, contents, { mode: path === CLI ? 0o755 : 0o644 });
      fs.renameSync(partial, path);
    }
    const built = new Set(files.map(({ path }) => basename(path)));
    for (const name of namesIn(DIST))
      if (!built.has(name)) fs.rmSync(join(DIST, name), { recursive: true, force: true });
  });
}

/** The command line, the library, its types and the JSON Schemas. */
export async function ensurePackage() {
  await ensureCli();
  for (const [name, makeFiles] of Object.entries(PACKAGE_FOLDERS)) {
    const folder = join(DIST, name);
    await unlessCurrent(folder, [...COMMON_SOURCES, 'docs/format.md'], async () => {
      say(`Building the library's ${name}.`);
      const files = await makeFiles();
      fs.rmSync(folder, { recursive: true, force: true });
      for (const [path, text] of files) {
        fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
        fs.writeFileSync(join(folder, path), text);
      }
    });
  }
}

async function bundleCli() {
  const { build } = await import('esbuild');
  try {
    const { outputFiles, metafile } = await build({
      absWorkingDir: ROOT,
      entryPoints: {
        cli: 'main/cli/cli.ts',
        solver: 'solver/index.ts',
        'solver-thread': 'solver/threads/solver-thread.ts',
      },
      outdir: DIST,
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      // The package's default build hides its imports from a bundler.
      alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
      // Bundled CommonJS packages still ask for Node's own modules with `require`.
      banner: {
        js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
      },
      logLevel: 'error',
      metafile: true,
      write: false,
    });
    return [...outputFiles, { path: join(DIST, NOTICES_FILE), contents: noticesText(Object.keys(metafile.inputs)) }];
  } catch (error) {
    if (error instanceof Error && 'errors' in error) throw new SetupError('The command line could not be built.');
    throw error;
  }
}
