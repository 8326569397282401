/** Draws the nodes of a page. */
import { type FunctionalComponent, h, type VNodeChild } from 'vue';
import { useImporting } from '../importing/state.ts';
import type { HelpNode } from './page.ts';
import { useHelp } from './state.ts';

export const HelpText: FunctionalComponent<{ nodes: HelpNode[] }> = ({ nodes }) => nodes.map(draw);

function draw(node: HelpNode): VNodeChild {
  if (typeof node === 'string') return node;
  const { tag, anchor, start, src, alt, topic, template, whereabouts } = node;
  const children = node.children.map(draw);
  if (topic) return link(children, `${topic.page}.md`, () => useHelp().show(topic));
  if (template) return link(children, `${template}.csv`, () => void useImporting().saveTemplate(template));
  if (whereabouts) return [children, h('span', { class: 'muted' }, ` (${whereabouts})`)];
  if (anchor !== undefined) return h(tag, { 'data-anchor': anchor, tabindex: -1 }, children);
  // The corner of a table that has headings both ways heads nothing.
  return h(tag === 'th' && children.length === 0 ? 'td' : tag, { start, src, alt }, children);
}

function link(children: VNodeChild[], href: string, follow: () => void): VNodeChild {
  const onClick = (event: Event): void => {
    event.preventDefault();
    follow();
  };
  return h('a', { href, draggable: false, onClick }, children);
}
