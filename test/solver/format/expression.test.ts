import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileExpression, orderView, siteView, vehicleView } from '../../../solver/format/expression.ts';
import { delivery, street, van } from '../oracle/street.ts';
import { refusal } from './refusal.ts';

const VAN = van('v', { tags: ['crane'], facts: { crew: 2, zones: ['north', 'east'], licence: 'C1', senior: true } });
const ORDER = delivery('A', 'a', {}, { quantity: { kg: 7 }, facts: { cash: 250.5, zone: 'north' } });
const site = siteView({ id: 'a', tags: ['narrow'], facts: { floor: 3 } });
const order = orderView(ORDER, () => site);
const stops = [{ type: 'delivery', site, start: 9 * 3600, end: 9.5 * 3600 }];
const route = {
  start: 28_800,
  end: 36_000,
  seconds: 7200,
  metres: 20_000,
  overtimeSeconds: 0,
  trips: 1,
  orders: [order, order],
  stops,
};

const rule = (require: string, each = /\broute\b/.test(require) ? 'route' : 'assignment') => ({
  type: 'expression',
  name: 'R',
  each,
  require,
});
const compile = (source: string) => compileExpression(rule(source), 0);
const holds = (source: string) => compile(source).holds({ vehicle: vehicleView(VAN), order, route });
const refusalOf = (source: string, changes = {}) =>
  refusal(street({ vehicles: [VAN], orders: [ORDER], rules: [rule(source)], ...changes }));

describe('an expression is true, and its negation false', () => {
  test.each([
    '7 / 2 == 3.5 && 7 % 2 == 1 && 1 + 2 * 3 - -1 == 8.0',
    'order.quantity.kg / vehicle.facts.crew == 3.5',
    "order.quantity['kg'] > 6.999 && order.quantity.kg <= 7",
    "'crane' in vehicle.tags && !('fridge' in vehicle.tags) && size(order.tags) == 0",
    "order.facts.zone in vehicle.facts.zones && vehicle.facts.zones[1] == 'east'",
    "has(vehicle.facts.crew) && !has(vehicle.facts.age) && 'cash' in order.facts",
    '!has(order.facts.age) || order.facts.age > 3',
    '(vehicle.facts.senior ? 300 : 200) > order.facts.cash',
    "order.sites.exists(s, 'narrow' in s.tags && s.facts.floor == 3 && s.id == 'a')",
    "at('09:30') == 34200 && at('25:00:01') == 90001",
    'sum(route.orders.map(o, o.facts.cash)) == 501 && sum([]) == 0',
    "route.stops.all(s, s.type == 'delivery' && s.end <= at('09:30'))",
    'route.end - route.start == route.seconds && route.metres / route.trips == 20000',
    '[1, 2, 3].exists_one(n, n > 2) && [1, 2, 3].filter(n, n != 2) == [1, 3] && [1, 2].map(n, n > 1, n * 2) == [4]',
    "{'C1': 7500, 'B': 3500}[vehicle.facts.licence] == 7500",
    "vehicle.facts.licence.matches('^C[0-9]$') && order.id.lowerAscii().startsWith('a') && 'ab' < 'b'",
    "' a,b '.trim().split(',').join('-') + string(1) == 'a-b1' && int('7.9') == 7",
    'cel.bind(half, order.quantity.kg / 2, half + half == 7)',
  ])('%s', (source) => {
    expect([holds(source), holds(`!(${source})`)]).toEqual([true, false]);
  });
});

describe('a mistake is found when the problem is read, with its position', () => {
  // The mistake is at the ^, which is not part of the expression.
  test.each([
    ['route.^secs < 100', 'route has no secs. Use start, end, seconds'],
    ["route.seconds < ^'8h'", 'is text, where a number is needed'],
    ['^route.metres', 'is a number, where true or false is needed'],
    ['true && ^vehicle.tags', 'where true or false is needed'],
    ["route.seconds > 0 && ^order.id == 'A'", 'Nothing is called order here. Use vehicle or route'],
    ['^crane in vehicle.tags', 'put text in quotes'],
    ['true && ^vehicle.id == 7', 'vehicle.id == 7 mixes text with a number'],
    ['sum(^route.orders) > 0', 'each item is an order'],
    ["route.end < at(^'9.30')", '"9.30" is not a time'],
    ['^max(1, 2) == 2', 'There is no function max'],
    ["^at('09:00', 1) > 0", 'at takes 1 argument'],
    ['false && route.stops.all(s, s.^begin > 0)', 's has no begin'],
    ["vehicle.id.matches(^'(')", 'not an RE2 pattern'],
    ['route.seconds <^', 'stops too soon'],
    ['route.trips ^= 1', 'Correct the expression'],
  ])('%s', (marked, cause) => {
    const message = refusalOf(marked.replace('^', ''));
    expect(message).toContain(`rules[0].require (rule "R"), at character ${marked.indexOf('^') + 1}: `);
    expect(message).toContain(cause);
  });
});

describe('a fact that is missing or of the wrong kind is named with the rule and its owner', () => {
  const orders = [ORDER, delivery('B', 'b', {}, { facts: { zone: 4 } })];
  test.each([
    [
      'vehicle.facts.age > 21',
      'The fact "age" is missing from vehicle "v". Add it, or test for it with has(vehicle.facts.age).',
    ],
    ['order.facts.cash < 500', 'The fact "cash" is missing from order "B"'],
    ['order.quantity.kg < 500', 'The quantity "kg" is missing from order "B"'],
    ['sum(route.orders.map(o, o.facts.cash)) < 500', 'The fact "cash" is missing from order "B"'],
    ['route.stops.all(s, s.site.facts.floor < 2)', 'The fact "floor" is missing from site "depot"'],
    ['route.seconds < 3600 || vehicle.facts.overtime', 'The fact "overtime" is missing from vehicle "v"'],
    ["order.facts.zone.startsWith('n')", 'order.facts.zone of order "B" is 4, where text is needed'],
  ])('%s', (source, cause) => {
    const message = refusalOf(source, { orders });
    expect(message).toMatch(/^rules\[0\]\.require \(rule "R"\)/);
    expect(message).toContain(cause);
  });

  test('unless the expression tests for it', () => {
    expect(refusalOf('!has(order.facts.cash) || order.facts.cash < 500', { orders })).toBeUndefined();
  });
});

describe('an expression cannot run code', () => {
  test.each([
    ['process.pid > 0', 'Nothing is called process'],
    ["eval('1') == 1", 'There is no function eval'],
    ["vehicle.constructor.name == 'Object'", 'vehicle has no constructor'],
    ["vehicle['__proto__'] == null", 'vehicle has no __proto__'],
    ['vehicle.facts.constructor == 1', 'The fact "constructor" is missing'],
    ['vehicle.facts.zones.length == 2', 'where a set of named values is needed'],
    ["vehicle.facts.zones['con' + 'structor'] == 1", 'has no item "constructor"'],
    ["vehicle.tags.push('x') == 2", 'There is no function push'],
    ["vehicle.id.toString() == 'v'", 'There is no function toString'],
  ])('%s', (source, cause) => {
    expect(refusalOf(source)).toContain(cause);
  });
});

describe('an expression cannot run or grow for ever', () => {
  const doubling = (first: string, double: (name: string) => string, last: string) =>
    `cel.bind(x, ${first}, ${`cel.bind(x, ${double('x')}, `.repeat(60)}${last}${')'.repeat(61)}`;
  const many = { vehicles: [van('v', { facts: { n: Array(5000).fill(1), text: `${'a'.repeat(2000)}!` } })] };
  test.each([
    [
      'loops over long lists',
      'vehicle.facts.n.all(a, vehicle.facts.n.all(b, vehicle.facts.n.all(c, true)))',
      'too many steps',
    ],
    ['loops nested deeply', '[1].all(a, [1].all(b, [1].all(c, [1].all(d, true))))', 'nested too deeply'],
    ['text that doubles', doubling("'ab'", (x) => `${x} + ${x}`, 'size(x) > 0'), 'too many steps'],
    ['a list that doubles', doubling('[1]', (x) => `${x} + ${x}`, 'size(x) > 0'), 'too many steps'],
    ['a long source', `${'true && '.repeat(300)}true`, 'The limit is 2,000 characters'],
    ['deep brackets', `${'('.repeat(990)}true${')'.repeat(990)}`, 'rules[0].require'],
  ])('%s', (_, source, cause) => {
    expect(refusalOf(source, many)).toContain(cause);
  });

  test('a pattern that would backtrack is simply answered', () => {
    const { holds } = compile("vehicle.facts.text.matches('^(a+)+$')");
    expect(holds({ vehicle: vehicleView(many.vehicles[0]), order })).toBe(false);
  });
});

test('an expression says which fields of the route it reads', () => {
  const reads = (source: string) => [...compile(source).reads].sort();
  expect(reads('route.metres < 1 || size(route.orders) > 2')).toEqual(['metres', 'orders']);
  expect(reads("route.stops.all(s, s.site.id != 'a')")).toEqual(['stops']);
  expect(reads('route.stops.exists(s, s.end > 0)')).toEqual(['stops', 'stops.times']);
  expect(reads('[route].all(r, r.trips == 1)')).toContain('trips');
});

test('any jumble of words is answered or refused, and never crashes', () => {
  const words =
    "route vehicle s .stops .orders .facts .tags .id .crew .site .end [0] [ ] ( ) { } , : ? + - / == < && ! in 1 'a' null true size( sum( has( .all(s, .map(s,".split(
      ' ',
    );
  const property = fc.property(fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 7 }), (jumble) => {
    expect(refusal(jumble.join(' '), holds) ?? 'rules[0].require').toMatch(/^rules\[0\]\.require/);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
