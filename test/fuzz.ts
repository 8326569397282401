/** What the fuzz tests share. `WAYBILL_FUZZ=SEED,TIMES` runs them with another seed, and so many times as long. */
import * as fc from 'fast-check';
import { InputError } from '../solver/index.ts';

const [seed = 1, times = 1] = process.env.WAYBILL_FUZZ?.split(',').map(Number) ?? [];

export const runs = (count: number) => ({ seed, numRuns: count * times });

/** What `read` gives, or nothing if it refuses in a sentence. Any other failure is thrown. */
export async function resultOrRefusal(read, Refusal = InputError) {
  try {
    return await read();
  } catch (error) {
    if (error instanceof Refusal && /[.?"]$/.test(error.message)) return undefined;
    throw error;
  }
}

const EXTREMES = [[0], [255], [255, 255, 255, 255], [255, 255, 255, 255, 15], [255, 255, 255, 127], [0, 0, 0, 0]];
const someBytes = fc.oneof(fc.constantFrom(...EXTREMES), fc.array(fc.nat(255), { maxLength: 4 }));

/** The bytes with a few overwritten, put in or taken out, or with their end cut off. `pieces` are what may be put in. */
export function mutated(bytes: Uint8Array, pieces = someBytes) {
  const kind = fc.constantFrom('overwrite', 'overwrite', 'overwrite', 'insert', 'remove', 'repeat', 'cut');
  const change = fc.tuple(kind, fc.noBias(fc.nat(bytes.length - 1)), pieces, fc.nat(40));
  return fc.array(change, { minLength: 1, maxLength: 3 }).map((changes) =>
    changes.reduce((all, [how, at, piece, length]) => {
      const head = all.subarray(0, at);
      if (how === 'cut') return head;
      if (how === 'remove') return Buffer.concat([head, all.subarray(at + length)]);
      const put = how === 'repeat' ? all.subarray(at, at + length) : Buffer.from(piece);
      return Buffer.concat([head, put, all.subarray(how === 'overwrite' ? at + put.length : at)]);
    }, Buffer.from(bytes)),
  );
}

/** The text with a few of what `pattern` finds replaced by `values`, so that it stays well formed. */
export function withOtherValues(text: string, pattern: RegExp, values) {
  const count = text.match(pattern).length;
  return fc.array(fc.tuple(fc.noBias(fc.nat(count - 1)), values), { minLength: 1, maxLength: 4 }).map((changes) => {
    let at = 0;
    const others = new Map(changes);
    return text.replace(pattern, (old) => others.get(at++) ?? old);
  });
}
