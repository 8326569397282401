/** A page of the help, as scripts/help makes it from the manual. */
import type { ImportList } from '../../main/api.ts';

/** The part for those who write rules and files. Search gives its matches last. */
export const REFERENCE = 'Reference';

export interface HelpPage {
  id: string;
  /** The heading that it stands under in the contents. */
  part: string;
  title: string;
  nodes: HelpNode[];
}

/** A page, or a heading on it. */
export interface Topic {
  page: string;
  anchor?: string;
}

export type HelpNode = string | HelpElement;

export interface HelpElement {
  tag: string;
  children: HelpNode[];
  /** Of a heading. */
  anchor?: string;
  /** Of a numbered list. */
  start?: number;
  /** Of a picture. */
  src?: string;
  alt?: string;
  /** A link leads to a topic, or saves a template. For anything else, the reader is told where it is. */
  topic?: Topic;
  template?: ImportList;
  whereabouts?: string;
}

const SEPARATE_TAGS = ['p', 'li', 'td', 'th'];

export function textOf(node: HelpNode): string {
  if (typeof node === 'string') return node;
  return node.children.map(textOf).join('') + (SEPARATE_TAGS.includes(node.tag) ? ' ' : '');
}
