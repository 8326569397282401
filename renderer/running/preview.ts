import { onScopeDispose, ref, type Ref, shallowRef, watch } from 'vue';
import type { DayEvent, EventPreview } from '../../main/api.ts';
import { call } from '../state/bridge.ts';

/** Typing is let finish before a search is started for it. */
const PAUSE_MS = 250;

export interface Trial {
  preview: Ref<EventPreview | undefined>;
  refusal: Ref<string>;
  isBusy: Ref<boolean>;
}

/** Tries out the event whenever it changes. `preview` is never that of an earlier one. */
export function useEventTrial(date: string, event: () => DayEvent | undefined): Trial {
  const trial: Trial = { preview: shallowRef(), refusal: ref(''), isBusy: ref(false) };
  let timer: ReturnType<typeof setTimeout> | undefined;
  let latest = 0;

  async function tryOut(text: string, asked: number): Promise<void> {
    const outcome = await call('previewEvent', { date, event: JSON.parse(text) }).catch((error: Error) => error);
    if (asked !== latest) return;
    if (outcome instanceof Error) trial.refusal.value = outcome.message;
    else trial.preview.value = outcome ?? undefined;
    trial.isBusy.value = false;
  }

  watch(
    () => JSON.stringify(event()) as string | undefined,
    (text) => {
      const asked = ++latest;
      clearTimeout(timer);
      [trial.preview.value, trial.refusal.value, trial.isBusy.value] = [undefined, '', text !== undefined];
      if (text !== undefined) timer = setTimeout(() => void tryOut(text, asked), PAUSE_MS);
    },
    { immediate: true },
  );
  onScopeDispose(() => clearTimeout(timer));
  return trial;
}
