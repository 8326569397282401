/** What a field offers for the text that is in it. In a list, the last item is the one that is completed. */
import { cut, listText, readList } from '../typing/lists.ts';
import { fold } from '../typing/mistake.ts';
import type { Kind, Option } from './field.ts';
import { matching } from './references.ts';

const MOST_SHOWN = 40;
/** So few that the offer to add one is in sight. */
const MOST_BEFORE_NEW = 7;

export type Offer = Option & { isNew?: boolean };

export interface Completion {
  /** The items of a list that stay as they are. */
  kept: string[];
  /** What is being typed. Without it, every option is offered. */
  query: string;
}

export function completionOf(kind: Kind, text: string, isTyping: boolean): Completion {
  const pieces = kind.isList ? cut(text) : [text];
  return {
    kept: kind.isList ? readList((isTyping ? pieces.slice(0, -1) : pieces).join(',')) : [],
    query: isTyping ? pieces.at(-1)!.trim() : '',
  };
}

export function offersOf({ options, adding }: Kind, { kept, query }: Completion, mayAdd: boolean): Offer[] {
  const all = (options?.() ?? []).filter(({ text }) => text && !kept.includes(text));
  const found = matching(all, query, MOST_SHOWN);
  if (!adding || !mayAdd || !query || fold(found[0]?.text ?? '') === fold(query)) return found;
  return [...found.slice(0, MOST_BEFORE_NEW), { text: adding.label(query), isNew: true }];
}

/** The field's text once the offer is taken. One that is new is added first. */
export function takeOffer(kind: Kind, { kept, query }: Completion, offer: Offer): string {
  const chosen = offer.isNew ? kind.adding!.add(query) : offer.text;
  return kind.isList ? listText([...kept, chosen]) : chosen;
}
