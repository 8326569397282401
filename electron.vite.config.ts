import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';

import type { Plugin } from 'vite';
import { manual } from './scripts/help/plugin.ts';
import { NOTICES_FILE, noticesText } from './scripts/setup/notices.mjs';

const source = (path: string): string => resolve(import.meta.dirname, path);

/** Writes the licences of a bundle's packages beside it. A file that a style sheet brings in is no module, so it is named. */
const notices = (...more: string[]): Plugin => ({
  name: 'notices',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source: noticesText([...this.getModuleIds(), ...more]) });
  },
});

export default defineConfig({
  main: {
    plugins: [notices()],
    resolve: {
      alias: {
        // The package's default build hides its imports from a bundler.
        'jsonc-parser': 'jsonc-parser/lib/esm/main.js',
        // Its ES module declares `require`, which electron-vite then declares again.
        fflate: createRequire(import.meta.url).resolve('fflate'),
      },
    },
    build: {
      // Everything is bundled but SQLite's native module, so that the installed application holds no other package.
      externalizeDeps: false,
      rollupOptions: {
        external: ['better-sqlite3'],
        input: {
          main: source('main/shell/main.ts'),
          'planning-process': source('main/shell/planning-process.ts'),
          'import-process': source('main/shell/import-process.ts'),
          'map-process': source('main/shell/map-process.ts'),
          'search-thread': source('main/planning/search-thread.ts'),
          'chore-thread': source('main/store/chore-thread.ts'),
          'solver-thread': source('solver/threads/solver-thread.ts'),
        },
        // The solver looks for its threads' entry beside itself.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    build: {
      // A sandboxed preload script cannot be an ES module.
      rollupOptions: {
        input: source('main/shell/preload.ts'),
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: source('renderer'),
    plugins: [vue(), manual(source('docs')), notices('node_modules/@fontsource-variable/inter/')],
    build: {
      // The content policy admits fonts from files only.
      assetsInlineLimit: 0,
      rollupOptions: { input: source('renderer/index.html') },
    },
  },
});
