/** The keyboard on a timeline: it moves the focus along and between the lanes, selects, and zooms. */
import { nextTick, type Ref, watch } from 'vue';
import { runCommand } from '../../state/commands.ts';
import { type Cursor, type Lane, step } from './lanes.ts';
import { usePicking } from './picking.ts';

const ZOOM_KEYS = new Map([
  ['+', 'timeline-zoom-in'],
  ['=', 'timeline-zoom-in'],
  ['-', 'timeline-zoom-out'],
  ['0', 'timeline-fit'],
] as const);

interface Grid {
  scroller: Readonly<Ref<HTMLElement | null>>;
  lanes: () => Lane[];
  /** Where the selection is. */
  current: Readonly<Ref<Cursor | undefined>>;
  pageLanes: Readonly<Ref<number>>;
  reveal: (cursor: Cursor) => void;
}

/** The lane and mark that an event comes from. */
export function cursorOf({ target }: Event, lanes: Lane[]): Cursor | undefined {
  const element = target as HTMLElement;
  const lane = Number(element.closest<HTMLElement>('[data-lane]')?.dataset.lane);
  const mark = Number(element.closest<HTMLElement>('[data-mark]')?.dataset.mark ?? -1);
  return lane in lanes ? { lane, mark } : undefined;
}

/** Returns the listener for keys. */
export function useLaneFocus({ scroller, lanes, current, pageLanes, reveal }: Grid): (event: KeyboardEvent) => void {
  const picking = usePicking();

  async function focus(cursor: Cursor): Promise<void> {
    reveal(cursor);
    await nextTick();
    const inLane = cursor.mark < 0 ? '.name' : `.bar[data-mark="${cursor.mark}"]`;
    scroller.value
      ?.querySelector<HTMLElement>(`[data-lane="${cursor.lane}"] ${inLane}`)
      ?.focus({ preventScroll: true });
  }

  // A stop that moves to another lane takes the focus with it.
  watch(lanes, async () => {
    if (!scroller.value?.contains(document.activeElement)) return;
    await nextTick();
    if (document.activeElement === document.body && current.value) await focus(current.value);
  });

  return (event) => {
    const isPlain = !event.ctrlKey && !event.metaKey;
    const command = isPlain && ZOOM_KEYS.get(event.key as '+');
    const from = cursorOf(event, lanes());
    const to = from && step(lanes(), from, event.key, pageLanes.value);
    if (event.altKey || !(command || to)) return;
    event.preventDefault();
    if (command) runCommand(command);
    if (!to) return;
    if (isPlain) picking.walk(lanes()[to.lane], to.mark, event.shiftKey);
    void focus(to);
  };
}
