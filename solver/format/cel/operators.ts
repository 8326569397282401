/** The operators between two terms. Every number is a decimal. */
import type { ASTNode, BinaryOperator } from '@marcbachmann/cel-js';
import { Mistake, runAs, sourceOf, spend, wrongType, wrongValue, type Piece, type Term } from './term.ts';
import { ANY, BOOL, common, isUnknown, itemOf, kindOf, NUMBER, typeText, type Type } from './types.ts';

export function binary(operator: BinaryOperator, node: ASTNode, left: Term, right: Term): Piece {
  switch (operator) {
    case '==':
    case '!=':
      return equality(operator === '==', node, left, right);
    case 'in':
      return membership(node, left, right);
    case '+':
      return addition(node, left, right);
    case '<':
    case '<=':
    case '>':
    case '>=':
      return comparison(operator, left, right);
    default:
      return arithmetic(operator, runAs(left, NUMBER), runAs(right, NUMBER));
  }
}

function arithmetic(operator: string, a: () => number, b: () => number): Piece {
  if (operator === '+') return { type: NUMBER, run: () => a() + b() };
  if (operator === '-') return { type: NUMBER, run: () => a() - b() };
  if (operator === '*') return { type: NUMBER, run: () => a() * b() };
  return { type: NUMBER, run: operator === '/' ? () => a() / b() : () => a() % b() };
}

/** Runs both sides as one of `kinds`, the same for both. Between two facts, the left one decides which. */
function alike<T>(left: Term, right: Term, kinds: Type['kind'][], wanted: string): [() => T, () => T] {
  const known = [left, right].find((term) => !isUnknown(term.type));
  if (known && !kinds.includes(known.type.kind)) throw wrongType(known, wanted);
  if (known) return [runAs(left, known.type), runAs(right, known.type)];
  let kind: Type['kind'];
  const first = (): T => {
    const value = left.run();
    if (!kinds.includes((kind = kindOf(value)))) throw wrongValue(left.node, value, wanted);
    return value as T;
  };
  const second = (): T => {
    const value = right.run();
    if (kindOf(value) !== kind) throw wrongValue(right.node, value, `the same kind of value as ${sourceOf(left.node)}`);
    return value as T;
  };
  return [first, second];
}

function comparison(operator: string, left: Term, right: Term): Piece {
  const [a, b] = alike<number | string>(left, right, ['number', 'string'], 'a number or text');
  if (operator === '<') return { type: BOOL, run: () => a() < b() };
  if (operator === '<=') return { type: BOOL, run: () => a() <= b() };
  return { type: BOOL, run: operator === '>' ? () => a() > b() : () => a() >= b() };
}

function addition(node: ASTNode, left: Term, right: Term): Piece {
  if (left.type.kind === 'number' || right.type.kind === 'number') {
    return arithmetic('+', runAs(left, NUMBER), runAs(right, NUMBER));
  }
  const [a, b] = alike<number | string | unknown[]>(
    left,
    right,
    ['number', 'string', 'list'],
    'a number, text or a list',
  );
  const run = (): unknown => {
    const [x, y] = [a(), b()];
    if (typeof x === 'number') return x + (y as number);
    spend(x.length + (y as string | unknown[]).length);
    return typeof x === 'string' ? x + (y as string) : x.concat(y);
  };
  return { type: shared(node, left.type, right.type), run };
}

export function shared(node: ASTNode, a: Type, b: Type): Type {
  const type = common(a, b);
  if (type) return type;
  throw new Mistake(`${sourceOf(node)} mixes ${typeText(a)} with ${typeText(b)}.`, node.start);
}

function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
    spend(a.length);
    return a.every((item, index) => equal(item, b[index]));
  }
  if (a instanceof Map && b instanceof Map) {
    spend(a.size);
    return a.size === b.size && [...a].every(([key, item]) => equal(item, b.get(key)));
  }
  if ('id' in a && 'id' in b) return a.id === b.id;
  return Object.entries(a).every(([key, item]) => equal(item, (b as Record<string, unknown>)[key]));
}

function equality(wanted: boolean, node: ASTNode, left: Term, right: Term): Piece {
  shared(node, left.type, right.type);
  const [a, b] = [left.run, right.run];
  return { type: BOOL, run: () => equal(a(), b()) === wanted };
}

function membership(node: ASTNode, left: Term, right: Term): Piece {
  const { kind } = right.type;
  if (kind !== 'list' && kind !== 'map' && !isUnknown(right.type)) throw wrongType(right, 'a list');
  shared(node, left.type, kind === 'list' ? itemOf(right.type) : ANY);
  const run = (): boolean => {
    const item = left.run();
    const items = right.run();
    if (items instanceof Map) return items.has(item);
    if (!Array.isArray(items)) throw wrongValue(right.node, items, 'a list');
    spend(items.length);
    return typeof item === 'object' ? items.some((other) => equal(item, other)) : items.includes(item);
  };
  return { type: BOOL, run };
}
