/** Imports run one way: renderer → types of main/api.ts and solver/format; main → solver/index.ts. */

/**
 * @param {string} name
 * @param {string} comment
 * @param {object} from
 * @param {object} to
 */
const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });
const RUNTIME = { dependencyTypesNot: ['type-only'] };

module.exports = {
  forbidden: [
    forbid(
      'resolvable',
      'Every import names a file or an installed package.',
      {},
      {
        couldNotResolve: true,
        pathNot: '\\?|^virtual:',
      },
    ),
    forbid(
      'no-cycles',
      'Modules do not load each other in a circle; types may.',
      {},
      { circular: true, viaOnly: RUNTIME },
    ),
    forbid(
      'solver-stands-alone',
      'The solver knows nothing of the application.',
      { path: '^solver/' },
      {
        path: '^(main|renderer|scripts|resources|test)/|^node_modules/(electron|better-sqlite3|vue|pinia|leaflet)/',
      },
    ),
    forbid(
      'solver-has-no-files',
      'The solver touches no file, process or network.',
      { path: '^solver/' },
      {
        dependencyTypes: ['core'],
        pathNot: '^(node:)?(worker_threads|events|url|path|os|timers|perf_hooks)',
      },
    ),
    forbid(
      'checker-apart-from-search',
      'The checker shares no logic with search.',
      { path: '^solver/check/' },
      {
        path: '^solver/(model|routes|cp|rules|features|search|start|report|lean|threads)/',
      },
    ),
    forbid(
      'search-knows-no-rule',
      'Search reaches rules through their common interface, and imports none of them.',
      { path: '^solver/(routes|cp|features|search|start|lean|threads)/' },
      { path: '^solver/rules/', pathNot: '^solver/rules/(rule|index|plugin)\\.ts$' },
    ),
    forbid(
      'solver-by-its-index',
      'Main imports the solver through solver/index.ts.',
      { path: '^main/', pathNot: '^main/depot/' },
      {
        path: '^solver/',
        pathNot: '^solver/index\\.ts$',
      },
    ),
    forbid(
      'depot-by-the-format',
      "Forms are judged by the format's own schemas, and know no more of the solver.",
      { path: '^main/depot/' },
      { path: '^solver/', pathNot: '^solver/(index\\.ts$|format/)' },
    ),
    forbid(
      'main-below-renderer',
      'Main does not import the window.',
      { path: '^main/' },
      {
        path: '^(renderer|scripts|test)/',
      },
    ),
    forbid(
      'renderer-by-the-api',
      'The renderer knows main/api.ts and solver/format only.',
      { path: '^renderer/' },
      {
        path: '^(main|solver|scripts|test)/',
        pathNot: '^main/api\\.ts$|^solver/format/',
      },
    ),
    forbid(
      'renderer-takes-types',
      'The renderer shows results and computes none. It shares only the wording of times and units.',
      { path: '^renderer/' },
      {
        path: '^(main|solver)/',
        pathNot: '^solver/format/(time|limits|wording|habits)\\.ts$',
        ...RUNTIME,
      },
    ),
    forbid('renderer-in-sandbox', 'The window has no Node.', { path: '^renderer/' }, { dependencyTypes: ['core'] }),
    forbid(
      'electron-in-shell',
      'Only main/shell imports Electron.',
      { pathNot: '^main/shell/' },
      {
        path: '^node_modules/electron/',
      },
    ),
    forbid(
      'sqlite-in-store',
      'Only main/store imports SQLite.',
      { pathNot: '^main/store/' },
      {
        path: '^node_modules/better-sqlite3/',
      },
    ),
    forbid(
      'cli-on-plain-node',
      'The command line runs on Node 20, without SQLite or Electron.',
      { path: '^main/cli/' },
      {
        path: '^main/(shell|store)/',
        reachable: true,
      },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'node', 'default'] },
  },
};
