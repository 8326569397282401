/** Sound documents and texts with a few faults put in, which reach further into a reader than noise does. */
import * as fc from 'fast-check';

const NUMBERS = [
  0,
  -1,
  1,
  2,
  7,
  0.5,
  0.001,
  1e-9,
  86_400,
  1e6,
  1e9,
  1e12,
  2 ** 29 - 1,
  2 ** 29,
  2 ** 32 - 1,
  2 ** 53,
  1e308,
];
const TEXTS = [
  '',
  ' ',
  '__proto__',
  'constructor',
  'toString',
  '00:00',
  '23:59',
  '149000:00',
  '\u0000',
  'x'.repeat(300),
];
const oddValue = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...NUMBERS) },
  { weight: 2, arbitrary: fc.constantFrom(...TEXTS, null, true, false, [], {}, [[]], [null]) },
  fc.jsonValue({ maxDepth: 2 }),
);
const choice = fc.noBias(fc.nat(1_000_000));

/** Each value in a document, as its holder and its key. */
function slotsOf(value) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...slotsOf(value[key])]);
}

/** As `JSON.parse` would, even for the key `__proto__`. */
const put = (holder, key, value) =>
  Object.defineProperty(holder, key, {
    value: structuredClone(value),
    enumerable: true,
    writable: true,
    configurable: true,
  });

const EDITS = {
  replace: ([holder, key], _, odd) => put(holder, key, odd),
  remove: ([holder, key]) => (Array.isArray(holder) ? holder.splice(Number(key), 1) : delete holder[key]),
  repeat: ([holder, key]) => Array.isArray(holder) && holder.push(structuredClone(holder[key])),
  rename: ([holder, key], [, other], odd) =>
    Array.isArray(holder) || put(holder, typeof odd === 'string' ? odd : other, holder[key]),
  borrow: ([holder, key], [lender, other]) => put(holder, key, lender[other]),
};

/** Half the edits keep a value's kind, so that the document often stays sound. */
export function damaged(documents: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> {
  const kinds = fc.constantFrom('number', 'number', 'number', 'alike', 'alike', ...Object.keys(EDITS));
  const edits = fc.array(fc.tuple(kinds, choice, choice, oddValue), { minLength: 1, maxLength: 3 });
  return fc.tuple(documents, edits).map(([sound, chosen]) => {
    const root = { document: JSON.parse(JSON.stringify(sound)) };
    for (const [kind, first, second, odd] of chosen) {
      const slots = slotsOf(root).filter(([holder, key]) => kind !== 'number' || typeof holder[key] === 'number');
      if (slots.length === 0) continue;
      const slot = slots[first % slots.length];
      const others = kind === 'alike' ? slots.filter(([, key]) => key === slot[1]) : slots;
      const edit = EDITS[kind] ?? (kind === 'number' ? EDITS.replace : EDITS.borrow);
      edit(slot, others[second % others.length], kind === 'number' ? NUMBERS[second % NUMBERS.length] : odd);
    }
    return root.document;
  });
}

const PIECES = { number: /(?<=[ \t])\d+/g, word: /[\w.-]+/g, insert: /[\w.-]+/g };

/** Words and whole lines are replaced, dropped and repeated, or the text is cut short. */
export function damagedText(texts: fc.Arbitrary<string>, words: string[]): fc.Arbitrary<string> {
  const word = fc.oneof(
    fc.constantFrom(...NUMBERS.map(String)),
    fc.constantFrom(...words),
    fc.string({ maxLength: 4 }),
  );
  const kinds = fc.constantFrom('word', 'insert', 'drop', 'repeat', 'cut');
  const number = fc.tuple(fc.constant('number'), choice, fc.constantFrom(...NUMBERS.map(String)));
  const edits = fc.array(fc.oneof(number, number, fc.tuple(kinds, choice, word)), { minLength: 1, maxLength: 2 });
  return fc.tuple(texts, edits).map(([sound, chosen]) =>
    chosen.reduce((text, [kind, place, odd]) => {
      if (kind === 'cut') return text.slice(0, place % (text.length + 1));
      const pieces = [...text.matchAll(PIECES[kind] ?? /.+\n?/g)];
      if (pieces.length === 0) return text;
      const { 0: piece, index } = pieces[place % pieces.length];
      const instead = { insert: `${odd} ${piece}`, drop: '', repeat: piece + piece }[kind] ?? odd;
      return text.slice(0, index) + instead + text.slice(index + piece.length);
    }, sound),
  );
}
