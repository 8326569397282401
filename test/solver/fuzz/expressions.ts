/** Expressions that are mostly well typed, and some that are anything but. */
import * as fc from 'fast-check';
import { damagedText } from './damage.ts';

/** `#` stands for a number, `$` for a text, `@` for a list and `?` for a truth. Those without any come first. */
const FORMS = {
  '#': [
    '0',
    '1',
    '2.5',
    '1e308',
    '9223372036854775807',
    'THING.facts.n',
    "at('09:30')",
    'ROUTE',
    'size(@)',
    'size($)',
    'sum(@)',
    '(# + #)',
    '(# * #)',
    '(# / #)',
    '(# % #)',
    '-(#)',
    'int(#)',
    'double($)',
    'int($)',
    'at($)',
    '$.indexOf($)',
    '@[#]',
    '(? ¿ # : #)',
  ],
  $: [
    "''",
    "'a,b'",
    "'(a*)*$'",
    'THING.id',
    'vehicle.facts.s',
    '($ + $)',
    'string(#)',
    '$.trim()',
    '$.substring(#)',
    '$.substring(#, #)',
    '$.upperAscii()',
    '@.join($)',
    'cel.bind(t, $, t + t + t + t)',
    'vehicle.facts[$]',
  ],
  '@': [
    '[]',
    '[1, 2, 3]',
    'THING.tags',
    'vehicle.facts.l',
    '[#, #]',
    '[$]',
    '[@]',
    '(@ + @)',
    '$.split($)',
    '@.map(x, #)',
    '@.map(x, @)',
    '@.filter(x, ?)',
    'cel.bind(l, @, l + l + l + l)',
  ],
  '?': [
    'true',
    'has(THING.facts.n)',
    '(# < #)',
    '(# == #)',
    '($ == $)',
    '($ < $)',
    '(@ == @)',
    '(# in @)',
    '($ in @)',
    '($ in vehicle.facts)',
    '(? && ?)',
    '(? || ?)',
    '!?',
    '@.all(x, ?)',
    '@.exists_one(x, x == #)',
    '$.contains($)',
    '$.matches($)',
    '({$: #}[$] > #)',
  ],
};
const HOLE = /(?<!\)\*)[#$@?]/g;
const WORDS =
  'null true in has route order vehicle __proto__ constructor 1u b"x" 0x1F ( ) [ ] { } . ? : \' " \\ // dyn type'.split(
    ' ',
  );

function grow(hole: string, depth: number, next: () => number): string {
  const forms = FORMS[hole].filter((form) => depth > 0 || !form.match(HOLE));
  return forms[next() % forms.length].replace(HOLE, (inner) => grow(inner, depth - 1, next));
}

export function expressions(each: 'assignment' | 'route'): fc.Arbitrary<string> {
  const sound = fc.array(fc.noBias(fc.nat(9999)), { minLength: 40, maxLength: 40 }).map((picks) => {
    let place = 0;
    return grow('?', 3, () => picks[place++ % picks.length])
      .replaceAll('¿', '?')
      .replaceAll('THING', each === 'route' ? 'vehicle' : 'order')
      .replaceAll('ROUTE', each === 'route' ? 'sum(route.stops.map(s, s.end - route.start))' : 'order.quantity.kg');
  });
  return fc.oneof({ weight: 3, arbitrary: sound }, damagedText(sound, WORDS));
}
