/**
 * How far the outside checker's `dimacs` cost of a solution falls short of the true one. It measures with `Math.hypot`,
 * which gives 100.99999999999999 for sides of 99 and 20, and so cuts some whole lengths down by a tenth.
 */
export function shortChange(instance: string, solution: string): number {
  const section = /NODE_COORD_SECTION([^A-Z]*)/.exec(instance)?.[1] ?? '';
  const nodes = [...section.matchAll(/^\s*\S+[ \t]+(\S+)[ \t]+(\S+)/gm)].map(([, x, y]) => ({
    x: Number(x),
    y: Number(y),
  }));
  let tenths = 0;
  for (const [, customers] of solution.matchAll(/^Route #\d+:(.*)$/gm)) {
    const stops = [0, ...(customers.match(/\d+/g) ?? []).map(Number), 0].map((node) => nodes[node]);
    stops.slice(1).forEach((to, i) => {
      const [across, up] = [to.x - stops[i].x, to.y - stops[i].y];
      tenths += Math.floor(Math.sqrt(across * across + up * up) * 10) - Math.floor(Math.hypot(across, up) * 10);
    });
  }
  return tenths / 10;
}
