export function readWeights(_input: unknown): never {
  throw new Error('not built');
}
