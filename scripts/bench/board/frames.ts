/** How smoothly the window draws. */
import type { Point } from '../../../test/app/pointer.ts';
import type { AppWindow } from '../../../test/app/window.ts';

export interface Frames {
  perSecond: number;
  longestMs: number;
}

const PAN_MS = 3000;

export async function framesDuring({ page }: AppWindow, work: () => Promise<unknown>): Promise<Frames> {
  const record = await page.evaluateHandle(() => {
    const state = { times: [] as number[], isOver: false };
    const tick = (): void => {
      state.times.push(performance.now());
      if (!state.isOver) requestAnimationFrame(tick);
    };
    requestAnimationFrame(tick);
    return state;
  });
  await work();
  const times = await record.evaluate((state) => ((state.isOver = true), state.times));
  return {
    perSecond: (1000 * (times.length - 1)) / (times[times.length - 1] - times[0]),
    longestMs: Math.max(...times.slice(1).map((time, at) => time - times[at])),
  };
}

/**
 * Holds a button down and swings the pointer to and fro, 125 events a second as a mouse sends them. They come from
 * main, so they do not wait for the page as Playwright's would. The middle button pans wherever it is pressed.
 */
export function pan(window: AppWindow, from: Point, reach: Point): Promise<Frames> {
  return framesDuring(window, () =>
    window.app.evaluate(
      async ({ BrowserWindow }, [{ x, y }, swing, duration]) => {
        const [{ webContents }] = BrowserWindow.getAllWindows();
        const send = (type: 'mouseDown' | 'mouseMove' | 'mouseUp', share: number): void =>
          webContents.sendInputEvent({
            type,
            button: 'middle',
            modifiers: type === 'mouseUp' ? [] : ['middlebuttondown'],
            x: Math.round(x + swing.x * share),
            y: Math.round(y + swing.y * share),
          });
        send('mouseDown', 0);
        for (const start = Date.now(); Date.now() - start < duration;) {
          send('mouseMove', (1 - Math.cos((4 * Math.PI * (Date.now() - start)) / duration)) / 2);
          await new Promise((resolve) => setTimeout(resolve, 8));
        }
        send('mouseUp', 0);
      },
      [from, reach, PAN_MS] as const,
    ),
  );
}

/** The longest that main's event loop stood still. While it does, the window takes no input. */
export async function mainPauseDuring({ app }: AppWindow, work: () => Promise<unknown>): Promise<number> {
  const watch = await app.evaluateHandle(() => {
    const state = { last: Date.now(), longest: 0, stop: () => clearInterval(timer) };
    const timer = setInterval(() => {
      [state.longest, state.last] = [Math.max(state.longest, Date.now() - state.last), Date.now()];
    }, 10);
    return state;
  });
  await work();
  return watch.evaluate((state) => (state.stop(), state.longest));
}
