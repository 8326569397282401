/** A page of the manual as a tree, which the window draws without ever parsing markup. */
import { posix } from 'node:path';
import MarkdownIt, { type Token } from 'markdown-it';
import { type HelpElement, type HelpNode, textOf } from '../../renderer/help/page.ts';

const markdown = new MarkdownIt();

/** `pages` are those that the help holds. A picture's `src` is left as the page has it. */
export function readPage(id: string, text: string, pages: string[]): HelpNode[] {
  const anchors = new Map<string, number>();

  function nodesOf(tokens: Token[]): HelpNode[] {
    const open: HelpElement[] = [{ tag: '', children: [] }];
    for (const token of tokens.filter(({ hidden }) => !hidden)) {
      if (token.nesting === 1) open.push({ ...opening(token), children: [] });
      else {
        const finished = token.nesting === -1 ? [anchored(open.pop()!)] : leaves(token);
        open.at(-1)!.children.push(...finished);
      }
    }
    return open[0].children;
  }

  function opening(token: Token): Omit<HelpElement, 'children'> {
    if (token.tag === 'a') return linkTo(decodeURI(String(token.attrGet('href'))), id, pages);
    const start = token.attrGet('start');
    return start === null ? { tag: token.tag } : { tag: token.tag, start: Number(start) };
  }

  function leaves(token: Token): HelpNode[] {
    const { type, tag, content, children } = token;
    if (type === 'inline') return nodesOf(children ?? []);
    if (type === 'text') return content ? [content] : [];
    if (type === 'softbreak') return [' '];
    if (type === 'image') return [{ tag, src: String(token.attrGet('src')), alt: content, children: [] }];
    if (type === 'fence' || type === 'code_block') return [{ tag: 'pre', children: [content] }];
    return [{ tag, children: content ? [content] : [] }];
  }

  /** Headings get the anchors that GitHub gives them, so that one link serves both. */
  function anchored(element: HelpElement): HelpElement {
    if (!/^h\d$/.test(element.tag)) return element;
    const words = textOf(element).toLowerCase();
    const anchor = words.replace(/[^\p{L}\p{N} _-]/gu, '').replaceAll(' ', '-');
    const earlier = anchors.get(anchor) ?? 0;
    anchors.set(anchor, earlier + 1);
    return { ...element, anchor: earlier ? `${anchor}-${earlier}` : anchor };
  }

  return nodesOf(markdown.parse(text, {}));
}

/** What the help cannot show is no link: its text stays, and says where the thing is. */
function linkTo(href: string, from: string, pages: string[]): Omit<HelpElement, 'children'> {
  if (/^[a-z]+:/i.test(href)) return { tag: 'span', whereabouts: href };
  const [file, anchor] = href.split('#');
  const page = file === '' ? from : file.replace(/^\.\/|\.md$/g, '');
  if (pages.includes(page)) return { tag: 'a', topic: { page, anchor } };
  const path = posix.join('docs', file);
  const template = /^resources\/templates\/(\w+)\.csv$/.exec(path)?.[1] as HelpElement['template'];
  return template ? { tag: 'a', template } : { tag: 'span', whereabouts: `${path} in Waybill’s source` };
}
