import { defineStore } from 'pinia';
import { ref } from 'vue';
import type { Notice } from '../../main/api.ts';
import { on } from './bridge.ts';

const INFO_SHOWN_MS = 5000;

/** Messages in the window's corner. A warning stays until it is dismissed. */
export const useNotices = defineStore('notices', () => {
  const notices = ref<(Notice & { id: number })[]>([]);
  let lastId = 0;

  function dismiss(id: number): void {
    notices.value = notices.value.filter((notice) => notice.id !== id);
  }

  function show(kind: Notice['kind'], text: string): void {
    const id = ++lastId;
    const warnings = notices.value.filter((notice) => notice.kind === 'warning' && notice.text !== text);
    notices.value = [...warnings.slice(-2), { id, kind, text }];
    if (kind === 'info') setTimeout(() => dismiss(id), INFO_SHOWN_MS);
  }

  /** Waits for a call, and shows its failure instead of throwing it. */
  async function attempt<Result>(task: Promise<Result>): Promise<Result | undefined> {
    try {
      return await task;
    } catch (error) {
      show('warning', (error as Error).message);
      return undefined;
    }
  }

  on('notice', ({ kind, text }) => show(kind, text));
  return { notices, show, dismiss, attempt };
});
