/**
 * Type-checks a parsed expression and turns it into closures. cel-js parses; its own evaluator is not used, since it
 * keeps whole numbers apart from decimals and cannot be stopped after a number of steps.
 */
import type { ASTNode } from '@marcbachmann/cel-js';
import { LIMITS } from '../limits.ts';
import { quote } from '../refuse.ts';
import { listText } from '../wording.ts';
import { builtin } from './functions.ts';
import { binary, shared } from './operators.ts';
import { Mistake, runAs, running, sourceOf, spend, wrongType, wrongValue, type Piece, type Term } from './term.ts';
import {
  ANY,
  BOOL,
  common,
  FIELDS,
  isUnknown,
  itemOf,
  listOf,
  mapOf,
  NOTHING,
  NULL,
  NUMBER,
  recordIn,
  STRING,
  type Type,
} from './types.ts';
import { Owned } from './views.ts';

export interface Variable {
  name: string;
  type: Type;
  value: unknown;
}

const LOOPS = new Set(['all', 'exists', 'exists_one', 'filter', 'map']);

export class Compiler {
  /** The fields of records that the expression reads, as `route.seconds`, `stop.start`, `vehicle.id`. */
  readonly reads = new Set<string>();
  private readonly variables: Variable[];
  private loops = 0;
  private terms = 0;

  constructor(variables: readonly Variable[]) {
    this.variables = [...variables];
  }

  compile(node: ASTNode, isOwner = false): Term {
    this.terms++;
    const term = { node, ...this.piece(node) };
    if (!isOwner && term.type.kind === 'record' && term.type.name === 'route') this.readWhole(term.type);
    return term;
  }

  private readWhole(type: Type): void {
    const name = recordIn(type);
    if (!name) return;
    for (const [field, inner] of Object.entries(FIELDS[name])) {
      this.reads.add(`${name}.${field}`);
      this.readWhole(inner);
    }
  }

  private piece(node: ASTNode): Piece {
    switch (node.op) {
      case 'value':
        return literal(node, node.args);
      case 'id': {
        const variable = this.variables.findLast(({ name }) => name === node.args);
        if (variable) return { type: variable.type, run: () => variable.value };
        const names = listText([...new Set(this.variables.map(({ name }) => name))], 'or');
        throw new Mistake(`Nothing is called ${node.args} here. Use ${names}, or put text in quotes.`, node.start);
      }
      case '.':
        return this.field(node, this.compile(node.args[0], true), node.args[1]);
      case '[]':
        return this.item(node, node.args[0], node.args[1]);
      case '.?':
      case '[?]':
        throw new Mistake('Optional reads are not part of the language. Use has().', node.pos);
      case 'call':
        return node.args[0] === 'has' ? this.has(node, node.args[1]) : this.call(node, node.args[0], node.args[1]);
      case 'rcall': {
        const [name, receiver, rest] = node.args;
        if (name === 'bind' && receiver.op === 'id' && receiver.args === 'cel') return this.bind(node, rest);
        return LOOPS.has(name) ? this.loop(node, name, receiver, rest) : this.call(node, name, [receiver, ...rest]);
      }
      case 'list': {
        const items = node.args.map((item) => this.compile(item));
        return { type: listOf(mixture(node, items)), run: () => items.map(({ run }) => run()) };
      }
      case 'map': {
        const [keys, values] = [0, 1].map((side) => node.args.map((entry) => this.compile(entry[side])));
        shared(node, mixture(node, keys), ANY);
        const run = (): unknown => new Map(keys.map((key, index) => [key.run(), values[index].run()]));
        return { type: mapOf(mixture(node, values)), run };
      }
      case '?:': {
        const [test, yes, no] = node.args.map((part) => this.compile(part));
        const holds = runAs<boolean>(test, BOOL);
        return { type: shared(node, yes.type, no.type), run: () => (holds() ? yes.run() : no.run()) };
      }
      case '&&':
      case '||': {
        const [a, b] = node.args.map((side) => runAs<boolean>(this.compile(side), BOOL));
        return { type: BOOL, run: node.op === '&&' ? () => a() && b() : () => a() || b() };
      }
      case '!_': {
        const holds = runAs<boolean>(this.compile(node.args), BOOL);
        return { type: BOOL, run: () => !holds() };
      }
      case '-_': {
        const value = runAs<number>(this.compile(node.args), NUMBER);
        return { type: NUMBER, run: () => -value() };
      }
      default: {
        const [left, right] = node.args.map((side) => this.compile(side));
        this.readWhole(left.type);
        return binary(node.op, node, left, right);
      }
    }
  }

  private call(node: ASTNode, name: string, rest: ASTNode[]): Piece {
    return builtin(name, node)(rest.map((argument) => this.compile(argument)));
  }

  private field(node: ASTNode, owner: Term, name: string): Piece {
    if (owner.type.kind !== 'record') return entry(node, owner, () => name);
    const fields = FIELDS[owner.type.name];
    if (!Object.hasOwn(fields, name)) {
      throw new Mistake(
        `${sourceOf(owner.node)} has no ${name}. Use ${listText(Object.keys(fields), 'or')}.`,
        node.pos,
      );
    }
    this.reads.add(`${owner.type.name}.${name}`);
    const run = owner.run as () => Record<string, unknown>;
    return { type: fields[name], run: () => run()[name] };
  }

  private item(node: ASTNode, ownerNode: ASTNode, keyNode: ASTNode): Piece {
    const owner = this.compile(ownerNode, true);
    if (keyNode.op === 'value' && typeof keyNode.args === 'string') return this.field(node, owner, keyNode.args);
    const key = this.compile(keyNode);
    if (owner.type.kind === 'map') return entry(node, owner, key.run);
    if (owner.type.kind === 'list') runAs(key, NUMBER);
    else if (!isUnknown(owner.type)) throw wrongType(owner, 'a list');
    const run = (): unknown => {
      const [items, index] = [owner.run(), key.run()];
      if (items instanceof Map) return lookUp(node, items, index);
      if (!Array.isArray(items)) throw wrongValue(owner.node, items, 'a list');
      if (typeof index === 'number' && index in items) return items[index];
      throw new Mistake(`${sourceOf(owner.node)} has no item ${quote(index)}. Test its size() first.`, node.start);
    };
    return { type: itemOf(owner.type), run };
  }

  private has(node: ASTNode, rest: ASTNode[]): Piece {
    const read = rest.length === 1 ? rest[0] : undefined;
    if (read?.op !== '.') throw new Mistake('has takes one fact, as in has(vehicle.facts.crew).', node.start);
    const [owner, name] = [this.compile(read.args[0], true), read.args[1]];
    this.field(read, owner, name);
    if (owner.type.kind === 'record') return { type: BOOL, run: () => true };
    const values = runAs<Map<unknown, unknown>>(owner, mapOf(ANY));
    return { type: BOOL, run: () => values().has(name) };
  }

  /** Compiles `bodies` with one more variable in sight. */
  private within(name: ASTNode, type: Type, bodies: ASTNode[]): [Variable, Term[]] {
    if (name.op !== 'id') throw new Mistake('A name is needed here, like x.', name.start);
    const variable: Variable = { name: name.args, type, value: undefined };
    this.variables.push(variable);
    const terms = bodies.map((body) => this.compile(body));
    this.variables.pop();
    return [variable, terms];
  }

  private bind(node: ASTNode, rest: ASTNode[]): Piece {
    if (rest.length !== 3) throw new Mistake('cel.bind takes a name, its value and an expression.', node.start);
    const value = this.compile(rest[1]);
    const [variable, [body]] = this.within(rest[0], value.type, [rest[2]]);
    const run = (): unknown => {
      variable.value = value.run();
      return body.run();
    };
    return { type: body.type, run };
  }

  private loop(node: ASTNode, name: string, receiver: ASTNode, [variableName, ...rest]: ASTNode[]): Piece {
    if (rest.length !== 1 && !(name === 'map' && rest.length === 2)) {
      throw new Mistake(`${name} takes a name and an expression, as in route.orders.${name}(o, …).`, node.start);
    }
    const range = this.compile(receiver);
    const { kind } = range.type;
    if (kind !== 'list' && kind !== 'map' && !isUnknown(range.type)) throw wrongType(range, 'a list');
    if (++this.loops > LIMITS.expressionLoops) {
      throw new Mistake(`Loops are nested too deeply. The limit is ${LIMITS.expressionLoops}.`, receiver.end);
    }
    const termsBefore = this.terms;
    const [variable, bodies] = this.within(variableName, kind === 'list' ? itemOf(range.type) : ANY, rest);
    const steps = this.terms - termsBefore;
    this.loops--;
    const items = (): unknown[] => {
      const value = range.run();
      const list: unknown = value instanceof Map ? [...value.keys()] : value;
      if (!Array.isArray(list)) throw wrongValue(receiver, value, 'a list');
      spend(list.length * steps);
      return list;
    };
    return looping(name, items, variable, bodies);
  }
}

function looping(name: string, items: () => unknown[], variable: Variable, bodies: Term[]): Piece {
  const each =
    (run: () => unknown) =>
    (item: unknown): unknown => {
      variable.value = item;
      return run();
    };
  const result = bodies[bodies.length - 1];
  const make = each(result.run);
  if (name === 'map' && bodies.length === 1) return { type: listOf(result.type), run: () => items().map(make) };
  const test = each(runAs(bodies[0], BOOL));
  if (name === 'map') return { type: listOf(result.type), run: () => items().filter(test).map(make) };
  if (name === 'filter') return { type: listOf(variable.type), run: () => items().filter(test) };
  if (name === 'all') return { type: BOOL, run: () => items().every(test) };
  return { type: BOOL, run: name === 'exists' ? () => items().some(test) : () => items().filter(test).length === 1 };
}

function literal(node: ASTNode, written: unknown): Piece {
  const value = typeof written === 'bigint' ? Number(written) : written;
  const run = (): unknown => value;
  if (typeof value === 'number') return { type: NUMBER, run };
  if (typeof value === 'string') return { type: STRING, run };
  if (typeof value === 'boolean') return { type: BOOL, run };
  if (value === null) return { type: NULL, run };
  throw new Mistake(
    'Bytes and unsigned numbers are not part of the language. Use plain text or a plain number.',
    node.start,
  );
}

/** The type of the items of a written list, which may mix numbers, text and lists as a fact may. */
function mixture(node: ASTNode, items: Term[]): Type {
  return items.reduce(
    (type, item) => common(type, item.type) ?? shared(node, shared(node, type, ANY), item.type),
    NOTHING,
  );
}

function entry(node: ASTNode, owner: Term, key: () => unknown): Piece {
  const values = runAs<Map<unknown, unknown>>(owner, mapOf(ANY));
  return { type: itemOf(owner.type), run: () => lookUp(node, values(), key()) };
}

function lookUp(node: ASTNode, values: Map<unknown, unknown>, key: unknown): unknown {
  const value = values.get(key);
  running.owner = values instanceof Owned ? values.owner : '';
  if (value !== undefined) return value;
  if (!(values instanceof Owned))
    throw new Mistake(`${sourceOf(node)} finds no ${quote(key)}. Test for it with in.`, node.start);
  const test = node.op === '.' ? `has(${sourceOf(node)})` : 'in';
  throw new Mistake(
    `The ${values.noun} ${quote(key)} is missing from ${values.owner}. Add it, or test for it with ${test}.`,
    node.start,
  );
}
