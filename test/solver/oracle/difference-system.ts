/** Linear programs whose constraints are all of the form `time[to] ≥ time[from] + least`. Node 0 is midnight. */

export type Arc = [from: number, to: number, least: number];

/** Longest paths from `source`, with the arc that ends each; nothing if a cycle gains. */
function longest(size: number, arcs: readonly Arc[], source: number) {
  const length = new Array<number>(size).fill(-Infinity);
  const via = new Array<number>(size).fill(-1);
  length[source] = 0;
  for (let round = 0; round <= size; round++) {
    let changed = false;
    for (let index = 0; index < arcs.length; index++) {
      const [from, to, least] = arcs[index];
      if (length[from] + least <= length[to]) continue;
      if (to === source) return undefined;
      length[to] = length[from] + least;
      via[to] = index;
      changed = true;
    }
    if (!changed) return { length, via };
  }
  return undefined;
}

/**
 * The earliest times that minimise Σ weight × time, or nothing if the arcs cannot all hold. The dual is a flow from
 * nodes of negative weight to nodes of positive weight, and an arc that carries flow is tight at the optimum.
 */
export function cheapestTimes(arcs: readonly Arc[], weights: readonly number[]): number[] | undefined {
  const size = weights.length;
  const earliest = longest(size, arcs, 0)?.length;
  if (!earliest || weights.every((weight) => weight === 0)) return earliest;

  const need = [...weights];
  need[0] -= weights.reduce((total, weight) => total + weight, 0);
  const flow = arcs.map(() => 0);
  for (;;) {
    const carrying = [...flow.keys()].filter((index) => flow[index] > 1e-9);
    const residual = [...arcs, ...carrying.map((index): Arc => [arcs[index][1], arcs[index][0], -arcs[index][2]])];
    const [source, sink] = [need.findIndex((left) => left < -1e-9), need.findIndex((left) => left > 1e-9)];
    if (source < 0 || sink < 0) return longest(size, residual, 0)!.length;

    const { via } = longest(size, residual, source)!;
    const path: number[] = [];
    for (let node = sink; node !== source; node = residual[via[node]][0]) path.push(via[node]);
    const backward = path.filter((index) => index >= arcs.length).map((index) => carrying[index - arcs.length]);
    const amount = Math.min(-need[source], need[sink], ...backward.map((index) => flow[index]));
    for (const index of path) if (index < arcs.length) flow[index] += amount;
    for (const index of backward) flow[index] -= amount;
    need[source] += amount;
    need[sink] -= amount;
  }
}
