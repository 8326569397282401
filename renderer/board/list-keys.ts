/** A list is one stop for the Tab key; the arrow keys move within it. */
import { type Ref, watch } from 'vue';

export function stepWithArrows(event: KeyboardEvent): void {
  const item = (event.target as Element).closest('li');
  const next = { ArrowDown: item?.nextElementSibling, ArrowUp: item?.previousElementSibling }[event.key];
  const button = next?.querySelector('button');
  if (!button) return;
  event.preventDefault();
  button.focus();
  button.click();
}

/** Scrolls the current row into view whenever `selection` changes. */
export function followSelection(container: Readonly<Ref<HTMLElement | null>>, selection: () => unknown): void {
  const reveal = (): void =>
    container.value?.querySelector('[aria-current="true"]')?.scrollIntoView({ block: 'nearest' });
  watch([container, selection], reveal, { flush: 'post' });
}
