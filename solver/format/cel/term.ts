/** A compiled piece of an expression, and what all pieces share when they run. */
import type { ASTNode } from '@marcbachmann/cel-js';
import { quote } from '../refuse.ts';
import { isUnknown, kindOf, typeText, type Type } from './types.ts';

export interface Term {
  node: ASTNode;
  type: Type;
  run: () => unknown;
}

/** A term before it is given its node. */
export type Piece = Omit<Term, 'node'>;

/** Something wrong with an expression, found when it is compiled or when it runs. */
export class Mistake extends Error {
  /** Offset in the source. */
  readonly at: number | undefined;

  constructor(message: string, at?: number) {
    super(message);
    this.at = at;
  }
}

/** The run in progress: the steps that it may still take, and whose fact it read last. */
export const running = { stepsLeft: 0, owner: '' };

/** Everything whose work grows with its input pays here, so that no expression runs or grows without bound. */
export function spend(steps: number): void {
  if ((running.stepsLeft -= steps) < 0)
    throw new Mistake('This takes too many steps. Use fewer loops or shorter lists.');
}

export const sourceOf = (node: ASTNode): string => node.input.slice(node.start, node.end);

export function wrongValue(node: ASTNode, value: unknown, wanted: string): Mistake {
  const whose = node.op === '.' && running.owner ? ` of ${running.owner}` : '';
  return new Mistake(`${sourceOf(node)}${whose} is ${quote(value)}, where ${wanted} is needed.`, node.start);
}

export function wrongType({ node, type }: Term, wanted: string): Mistake {
  return new Mistake(`${sourceOf(node)} is ${typeText(type)}, where ${wanted} is needed.`, node.start);
}

/** The term's `run`, sure to give `type`'s kind of value: checked now where possible, else each time. */
export function runAs<T>(term: Term, type: Type): () => T {
  const { run, node } = term;
  const { kind } = type;
  if (term.type.kind === kind) return run as () => T;
  if (!isUnknown(term.type)) throw wrongType(term, typeText(type));
  return () => {
    const value = run();
    if (kindOf(value) !== kind) throw wrongValue(node, value, typeText(type));
    return value as T;
  };
}
