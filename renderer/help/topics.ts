/** The part of the help that fits where the user is. */
import type { Page } from '../../main/api.ts';
import type { HelpNode, Topic } from './page.ts';

export const GUIDE: Topic = { page: 'guide' };
/** Made from the menus, not from the manual. */
export const SHORTCUTS: Topic = { page: 'shortcuts' };

export const PAGE_TOPICS: Record<Page, Topic> = {
  board: { page: 'board' },
  orders: { page: 'depot', anchor: 'orders' },
  fleet: { page: 'depot', anchor: 'fleet' },
  sites: { page: 'depot', anchor: 'sites' },
  rules: { page: 'depot', anchor: 'rules' },
  settings: { page: 'depot', anchor: 'settings' },
};

/** Parts of the window that have a topic of their own. The dialogs of a part are marked with its name. */
export const PART_TOPICS = {
  importing: { page: 'importing' },
  printing: { page: 'paper' },
  running: { page: 'running-day' },
  safekeeping: { page: 'storage' },
  timeline: { page: 'timelines' },
} satisfies Record<string, Topic>;

/** The topic of the nearest part marked `data-help`: around the dialog that is open, or else around the focus. */
export function topicOfPart(): Topic | undefined {
  const place = document.querySelector('dialog:modal') ?? document.activeElement;
  return PART_TOPICS[place?.closest<HTMLElement>('[data-help]')?.dataset.help as keyof typeof PART_TOPICS];
}

/** Where the keys that are in no menu are described. */
export const OTHER_KEYS: HelpNode[] = [
  'There are more for ',
  { tag: 'a', topic: { page: 'board', anchor: 'without-a-mouse' }, children: ['the board’s lists'] },
  ', ',
  { tag: 'a', topic: { page: 'timelines', anchor: 'keys' }, children: ['the timelines'] },
  ' and ',
  { tag: 'a', topic: { page: 'depot', anchor: 'tables' }, children: ['tables'] },
  '.',
];
