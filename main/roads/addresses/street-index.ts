/** Finds the streets that some typed words may name. */
import { type Anatomy, anatomyOf, keysOf, withoutLittleWords } from './name-keys.ts';
import { Shelves } from './shelves.ts';
import { isSlip, TypoIndex } from './typos.ts';
import { joined, loose, plain, spelt, type Word, wordsOf } from './words.ts';

/** One name, and all the streets that bear it. */
export interface StreetName extends Anatomy {
  text: string;
  keys: string[];
  streets: number[];
}

export interface NameMatch {
  name: StreetName;
  /** 0 for the very name, and about 1 for each typo. */
  cost: number;
  /** `likely` needs a second look. `remote` is worth offering, but not using. */
  trust: 'sure' | 'likely' | 'remote';
}

const MOST_BEGINNINGS = 400;

/** The ß of Straße is one key, so missing it is one typo. */
const withSharpS = (key: string): string => key.replace(/ss(?=.?$)/, 'ß');

/** Each name once. */
function cheapest(matches: NameMatch[]): NameMatch[] {
  return [...new Map(matches.sort((a, b) => b.cost - a.cost).map((match) => [match.name, match])).values()];
}

export class StreetIndex {
  readonly #names = new Map<string, StreetName>();
  readonly #whole = new Shelves<StreetName>();
  readonly #bare = new Shelves<StreetName>();
  readonly #stems = new Shelves<StreetName>();
  readonly #typos = new TypoIndex();

  add(text: string, street: number): void {
    const known = this.#names.get(text);
    if (known) return void known.streets.push(street);
    const words = wordsOf(text);
    const name = { text, keys: keysOf(words), ...anatomyOf(words), streets: [street] };
    this.#names.set(text, name);
    for (const key of name.keys) {
      this.#whole.add(loose(key), name);
      this.#typos.add(plain(key));
      this.#typos.add(spelt(key));
      this.#typos.add(withSharpS(plain(key)));
    }
    const bare = withoutLittleWords(words);
    if (bare.length < words.length) for (const key of keysOf(bare)) this.#bare.add(loose(key), name);
    // People leave out first names: Hofbauerstrasse for Edmund-Hofbauer-Strasse.
    name.stems.forEach((_, from) => this.#stems.add(loose(name.stems.slice(from).join('')), name));
  }

  /** Names that differ only in accents, short forms, spaces or little words. */
  exactly(words: Word[]): NameMatch[] {
    // Someone who types one umlaut types them all.
    const looseCost = /[äöü]|[ao]e/.test(joined(words)) ? 0.35 : 0.1;
    const matches = keysOf(words, true).flatMap((key): NameMatch[] => [
      ...this.#whole.get(loose(key)).map((name): NameMatch => {
        const isSpeltSo = name.keys.some((own) => spelt(own) === spelt(key));
        return { name, cost: isSpeltSo ? 0 : looseCost, trust: 'sure' };
      }),
      ...this.#bare.get(loose(key)).map((name): NameMatch => ({ name, cost: 0.4, trust: 'sure' })),
    ]);
    return cheapest(matches);
  }

  /** Names with a typo or two, and names of which a part was typed. */
  roughly(words: Word[]): NameMatch[] {
    const { stems, kind } = anatomyOf(words);
    const matches = this.#stems.get(loose(stems.join(''))).map((name): NameMatch => {
      const isOtherKind = kind !== undefined && kind !== name.kind;
      return { name, cost: isOtherKind ? 2.6 : 1.8, trust: isOtherKind ? 'remote' : 'likely' };
    });
    const keys = keysOf(words, true).slice(0, 4).map(plain);
    // The N of "High Street N" is a word, not a typo.
    const hasLoneLetter = [words[0], words[words.length - 1]].some(({ text }) => text.length === 1);
    for (const typed of new Set([...keys, ...keys.map(withSharpS)].filter((key) => key.length >= 4))) {
      for (const { key, edits } of this.#typos.near(typed, typed.length < 9 ? 1 : 2)) {
        if (hasLoneLetter && key.length < typed.length) continue;
        for (const name of this.#whole.get(loose(key.replace('ß', 'ss')))) {
          const isStemIntact = name.stems.every((stem) => typed.includes(stem));
          if (edits === 1 && isSlip(typed, key, name.stems)) matches.push({ name, cost: 1, trust: 'sure' });
          else if (edits === 1) matches.push({ name, cost: 1.1, trust: 'likely' });
          else
            matches.push({
              name,
              cost: 2,
              trust: isStemIntact || name.stems.join('').length >= 7 ? 'likely' : 'remote',
            });
        }
      }
    }
    return cheapest(matches);
  }

  /** Names that begin so, or that have a word which does. */
  beginning(words: Word[]): NameMatch[] {
    const start = loose(keysOf(words.slice(0, -1))[0] + joined(words.slice(-1)));
    if (start.length < 2) return [];
    const matches = [this.#whole, this.#stems].flatMap((shelves, rank) =>
      shelves
        .beginning(start, MOST_BEGINNINGS)
        .map((name): NameMatch => ({ name, cost: 0.6 + rank * 0.2, trust: 'likely' })),
    );
    return cheapest(matches);
  }
}
