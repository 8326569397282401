/** What a run is made of, by its options. */
import type { System } from '../cp/system.ts';
import type { Feature } from '../features/feature.ts';
import { asRow, type OrderOptions } from '../features/insertion-order.ts';
import { FEATURES, PLUGIN_PREFIX, readWeights, type Weights } from '../features/weights.ts';
import { InputError } from '../format/input-error.ts';
import { quote, refuse } from '../format/refuse.ts';
import { Host } from '../plugins/host.ts';
import { blame, type LoadedPlugin, loadPlugins } from '../plugins/load.ts';
import { pluginRule } from '../rules/plugin.ts';
import type { Rule, RuleMaker } from '../rules/rule.ts';
import type { Strategy } from './operator.ts';
import { FeatureInsertion } from './paper/feature-insertion.ts';
import { PAPER_ITERATIONS, PaperStrategy } from './paper/paper-strategy.ts';
import { StandardStrategy } from './standard-strategy.ts';
import type { Workspace } from './workspace.ts';

export interface SetupOptions {
  /** The configuration of the paper's section 8. */
  preset?: 'paper';
  /** Every repair inserts by these two weight sets. */
  weights?: Weights;
  /** Whether the default search learns, as it goes, in which order to insert. Default true. */
  adapt?: boolean;
  /** Paths of modules that add propagators and features. */
  plugins?: string[];
}

export interface Setup {
  /** What another thread needs in order to make the same. */
  options: SetupOptions;
  /** Whether search is the default one, but perhaps for the order of its greedy insertion. */
  isStandard: boolean;
  order: OrderOptions;
  /** Rules beside the built-in ones. */
  rules: RuleMaker[];
  /** The limit that a preset brings. */
  iterations?: number;
  /** For the workspace whose system was made with `rules`. */
  strategy(workspace: Workspace): Strategy;
}

export async function prepareSetup(options: SetupOptions): Promise<Setup> {
  const preset: unknown = options.preset;
  if (preset !== undefined && preset !== 'paper') throw new InputError(`preset: Use "paper", not ${quote(preset)}.`);
  const weights = options.weights === undefined ? undefined : readWeights(options.weights);
  const plugins = await loadPlugins(options.plugins ?? []);
  const row = weights && !preset ? asRow(weights) : undefined;
  const order = { row, adapts: options.adapt !== false };
  let features = FEATURES;

  function install(system: System): Rule | null {
    const hosts = plugins.map((plugin) => new Host(system, plugin));
    features = gatherFeatures(plugins, hosts);
    if (weights) demandFeatures(weights, features);
    const { kinds, fleet } = system.model;
    // A plugin can tell any two vehicles apart, so no empty one may stand for another.
    if (hosts.length > 0) kinds.splice(0, kinds.length, ...fleet.map(({ index }) => [index]));
    return pluginRule(
      system,
      hosts.flatMap((host) => host.propagators),
    );
  }

  return {
    options: { preset: options.preset, weights, adapt: options.adapt, plugins: options.plugins },
    isStandard: !preset && (!weights || !!row) && plugins.length === 0,
    order,
    rules: [install],
    iterations: preset ? PAPER_ITERATIONS : undefined,
    strategy(workspace) {
      const own = weights && !row ? new FeatureInsertion(workspace, weights, features) : undefined;
      return preset ? new PaperStrategy(workspace, own) : new StandardStrategy(workspace, own, order);
    },
  };
}

function gatherFeatures(plugins: LoadedPlugin[], hosts: Host[]): Map<string, Feature> {
  const features = new Map(FEATURES);
  hosts.forEach((host, i) => {
    for (const [name, feature] of host.features) {
      const key = PLUGIN_PREFIX + name;
      if (features.has(key))
        throw blame(plugins[i].path, '', `Another plugin has a feature ${quote(name)}. Rename one.`);
      features.set(key, feature);
    }
  });
  return features;
}

function demandFeatures(weights: Weights, features: ReadonlyMap<string, Feature>): void {
  for (const set of ['visit', 'place'] as const) {
    const unknown = Object.keys(weights[set]).find((name) => !features.has(name));
    if (unknown) refuse(weights, ['weights', set, unknown], 'No plugin that is loaded has this feature.');
  }
}
