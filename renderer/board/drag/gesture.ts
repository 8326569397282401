/** A press of the pointer that may become a drag. Until it has moved a little, it is still a click. */
export interface Point {
  x: number;
  y: number;
}

export interface Gesture {
  start?(): void;
  move(point: Point): void;
  finish?(point: Point): void;
  /** Escape, another button, or the window lost the pointer. */
  cancel?(): void;
}

const SLOP_PIXELS = 4;

export const pointOf = (event: MouseEvent): Point => ({ x: event.clientX, y: event.clientY });

/** Returns the function that cancels it. */
export function follow(press: PointerEvent, gesture: Gesture): () => void {
  const whilePressed = new AbortController();
  const options = { capture: true, signal: whilePressed.signal };
  let phase: 'pressed' | 'dragging' | 'over' = 'pressed';
  let hasMoved = false;

  function cancel(): void {
    const wasDragging = phase === 'dragging';
    phase = 'over';
    if (wasDragging) gesture.cancel?.();
  }

  function abandon(): void {
    cancel();
    whilePressed.abort();
  }

  function move(event: PointerEvent): void {
    if (event.pointerId !== press.pointerId) return;
    if (event.buttons === 0) return abandon();
    if (event.buttons !== press.buttons) return cancel();
    if (phase === 'pressed' && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > SLOP_PIXELS) {
      [phase, hasMoved] = ['dragging', true];
      gesture.start?.();
    }
    if (phase === 'dragging') gesture.move(pointOf(event));
  }

  function release(event: PointerEvent): void {
    if (event.pointerId !== press.pointerId) return;
    whilePressed.abort();
    if (hasMoved) swallowClick();
    const wasDragging = phase === 'dragging';
    phase = 'over';
    if (wasDragging) gesture.finish?.(pointOf(event));
  }

  function key(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || phase !== 'dragging') return;
    halt(event);
    cancel();
  }

  addEventListener('pointermove', move, options);
  addEventListener('pointerup', release, options);
  addEventListener('pointercancel', abandon, options);
  addEventListener('keydown', key, options);
  addEventListener('contextmenu', (event) => hasMoved && halt(event), options);
  addEventListener('selectstart', halt, options);
  addEventListener('dragstart', halt, options);
  addEventListener('blur', abandon, { signal: whilePressed.signal });
  return cancel;
}

function halt(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** The browser ends a drag with a click, if it sends one at all, in the same task. */
function swallowClick(): void {
  const done = new AbortController();
  addEventListener('click', halt, { capture: true, once: true, signal: done.signal });
  addEventListener('pointerdown', () => done.abort(), { capture: true, signal: done.signal });
  setTimeout(() => done.abort());
}
