/** VROOM's lists of numbers as named commodities and tags. */
import type { Quantity } from '../format/problem.ts';
import { refuse, type Path } from '../format/refuse.ts';
import { countText } from '../format/wording.ts';
import type { VroomInput } from './input.ts';

/** The first vehicle's capacity sets the length of every such list. */
export function toQuantity(input: VroomInput, path: Path, amounts: number[]): Quantity {
  const size = input.vehicles[0].capacity?.length ?? 0;
  if (amounts.length !== size) {
    const sizes = `This has ${countText(amounts.length, 'number')}, and vehicles[0].capacity has ${size}.`;
    refuse(input, path, `${sizes} Give all amounts and capacities the same length.`);
  }
  return Object.fromEntries(amounts.map((amount, place) => [size === 1 ? 'units' : `units #${place + 1}`, amount]));
}

export function toTags(skills: number[] = []): string[] {
  return [...new Set(skills)].map((skill) => `skill ${skill}`);
}
