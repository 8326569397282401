/** Cuts an address into words, and spells them so that two ways of typing one name compare equal. */

export interface Word {
  /** In lower case and without accents, but for umlauts: Bodastrasse and Bödastrasse can be two streets. */
  text: string;
  typed: string;
  /** What stands between it and the word before, such as `-` or `. `. */
  gap: string;
  /** Commas, brackets and line ends divide an address into parts. */
  part: number;
  isDigits: boolean;
  hasDot: boolean;
}

const LETTERS: Record<string, string> = { ß: 'ss', æ: 'ä', œ: 'oe', ø: 'ö', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ı: 'i' };
const UMLAUTS: Record<string, [spelt: string, plain: string]> = { ä: ['ae', 'a'], ö: ['oe', 'o'], ü: ['ue', 'u'] };
const NUMBER_SIGN = /(?<![\p{L}\p{N}])(?:n[°º]|nr|no|hausnummer|hausnr|number)\.?\s*(?=\d)/giu;

export function wordsOf(address: string): Word[] {
  const text = address.replace(NUMBER_SIGN, ' ').normalize('NFKC');
  const words: Word[] = [];
  let [part, end] = [0, 0];
  for (const { 0: typed, index } of text.matchAll(/\d+|\p{L}[\p{L}\p{M}]*/gu)) {
    const gap = text.slice(end, index).replace(/\p{Pd}/gu, '-');
    const isDigits = /^\d/.test(typed);
    const isRange = isDigits && words.at(-1)?.isDigits;
    if (words.length > 0 && (/[,;|()\n\r\t]/.test(gap) || (!isRange && /\s[-/]\s/.test(gap)))) part++;
    end = index + typed.length;
    words.push({ text: fold(typed), typed, gap, part, isDigits, hasDot: text[end] === '.' });
  }
  return words;
}

function fold(word: string): string {
  return word
    .toLowerCase()
    .replace(/[^a-z\däöü]/gu, (letter) => LETTERS[letter] ?? letter.normalize('NFD').replace(/[\u0300-\u036f]/g, ''));
}

export function joined(words: Word[]): string {
  return words.map((word) => word.text).join('');
}

/** As the user wrote them, for a message. */
export function quoted(words: Word[]): string {
  return `“${words.map((word, index) => (index > 0 ? word.gap : '') + word.typed).join('')}”`;
}

/** With ü as ue. */
export function spelt(key: string): string {
  return key.replace(/[äöü]/g, (letter) => UMLAUTS[letter][0]);
}

/** With ü as u. */
export function plain(key: string): string {
  return key.replace(/[äöü]/g, (letter) => UMLAUTS[letter][1]);
}

/** The same for ü, ue and u, and for Schlossstrasse and Schlosstrasse. */
export function loose(key: string): string {
  return plain(key)
    .replace(/([aou])e+/g, '$1')
    .replace(/(\D)\1\1+/g, '$1$1');
}
