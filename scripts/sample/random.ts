export type Random = () => number;

/** The Park–Miller generator: the same numbers on every machine. */
export function seeded(seed: number): Random {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

export function pick<T>(random: Random, choices: T[]): T {
  return choices[Math.floor(random() * choices.length)];
}

export function within(random: Random, least: number, most: number): number {
  return least + random() * (most - least);
}
