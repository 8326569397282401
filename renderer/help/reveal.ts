import type { Visit } from './state.ts';

/** Scrolls to the place of a visit. The keyboard and a screen reader go on from there, unless a search is being typed. */
export function reveal(article: HTMLElement, { topic, query, scrollTop }: Visit): void {
  const heading = query ? null : article.querySelector<HTMLElement>(`[data-anchor="${topic.anchor}"]`);
  const scroll = (): void => {
    if (heading && scrollTop === undefined) heading.scrollIntoView();
    else article.scrollTop = scrollTop ?? 0;
  };
  scroll();
  // A picture takes its room only when it has loaded.
  for (const picture of article.querySelectorAll('img')) picture.onload = scroll;
  if (query === undefined || scrollTop !== undefined)
    (heading ?? article.querySelector('h1') ?? article).focus({ preventScroll: true });
}
