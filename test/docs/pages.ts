/** The README and every page of the manual, parsed. */
import { readdirSync, readFileSync } from 'node:fs';
import MarkdownIt from 'markdown-it';

const markdown = new MarkdownIt();
const paths = readdirSync('docs', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name.replaceAll('\\', '/')}`);

export const pages = ['README.md', ...paths].map((path) => {
  const text = readFileSync(path, 'utf8');
  const tokens = markdown.parse(text, {});
  return { path, text, tokens, inline: tokens.flatMap(({ children }) => children ?? []) };
});

export interface Block {
  page: string;
  /** Its page and line. */
  place: string;
  language: string;
  code: string;
  /** A `text` block that follows at once: what it prints. */
  output?: string;
}

export const blocks: Block[] = pages.flatMap(({ path, tokens }) =>
  tokens.flatMap(({ type, info, content, map }, index) => {
    if (type !== 'fence' && type !== 'code_block') return [];
    const next = tokens[index + 1];
    const output = next?.type === 'fence' && next.info === 'text' ? next.content : undefined;
    return { page: path, place: `${path}:${map![0] + 1}`, language: info, code: content, output };
  }),
);

export const blocksIn = (...languages: string[]): Block[] =>
  blocks.filter(({ language }) => languages.includes(language));
