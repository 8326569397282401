/** Finds the sections of the help that hold every word asked for. */
import { type HelpPage, REFERENCE, textOf, type Topic } from './page.ts';

export interface Section {
  topic: Topic;
  page: HelpPage;
  heading: string;
  text: string;
}

export interface Match extends Section {
  /** The text around the first word found. */
  excerpt: { before: string; word: string; after: string };
}

const MAX_MATCHES = 30;
const [LETTERS_BEFORE, LETTERS_AFTER] = [60, 140];
/** A word in a heading counts for more than any number in the text, of which only so many are counted. */
const MAX_COUNTED = 5;

export function sectionsOf(page: HelpPage): Section[] {
  const sections: Section[] = [];
  for (const node of page.nodes) {
    const anchor = typeof node === 'string' ? undefined : node.anchor;
    if (anchor === undefined) sections[sections.length - 1].text += textOf(node);
    else sections.push({ topic: { page: page.id, anchor }, page, heading: textOf(node), text: '' });
  }
  return sections;
}

/** Best first, and else in the order of the contents. A word also finds the longer words that it begins. */
export function search(sections: Section[], query: string): Match[] {
  const words = (query.match(/[\p{L}\p{N}]+/gu) ?? []).map(
    (word) => new RegExp(`(?<![\\p{L}\\p{N}])${stemOf(word)}[\\p{L}\\p{N}]*`, 'giu'),
  );
  if (words.length === 0) return [];
  return sections
    .map((section) => ({ section, scores: words.map((word) => scoreOf(section, word)) }))
    .filter(({ scores }) => !scores.includes(0))
    .map(({ section, scores }) => ({ section, score: scores.reduce((sum, score) => sum + score) }))
    .sort((a, b) => rankOf(a.section) - rankOf(b.section) || b.score - a.score)
    .slice(0, MAX_MATCHES)
    .map(({ section }) => ({ ...section, excerpt: excerptOf(section.text, words) }));
}

const rankOf = ({ page }: Section): number => (page.part === REFERENCE ? 1 : 0);

/** So that "printing" finds "printed", and "locks" finds "lock". */
function stemOf(word: string): string {
  return word.replace(/(?<=.{4})(ing|ed|es|e|s)$/i, '');
}

function scoreOf({ heading, text }: Section, word: RegExp): number {
  return (heading.match(word) ? MAX_COUNTED + 1 : 0) + Math.min(text.match(word)?.length ?? 0, MAX_COUNTED);
}

function excerptOf(text: string, words: RegExp[]): Match['excerpt'] {
  const { index = 0, 0: word = '' } = words.flatMap((one) => [...text.matchAll(one)]).at(0) ?? {};
  const [before, after] = [text.slice(0, index), text.slice(index + word.length)];
  return {
    before: before.length > LETTERS_BEFORE ? before.slice(-LETTERS_BEFORE).replace(/^\S*\s/, '…') : before,
    word,
    after: after.length > LETTERS_AFTER ? after.slice(0, LETTERS_AFTER).replace(/\s\S*$/, ' …') : after,
  };
}
