import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { useDay } from '../state/day.ts';
import { useWorkspace } from '../state/workspace.ts';
import type { Topic } from './page.ts';
import { GUIDE, PAGE_TOPICS, topicOfPart } from './topics.ts';

export interface Visit {
  topic: Topic;
  /** Once something has been typed here, its matches are shown in place of the topic. */
  query?: string;
  /** Of a visit that is returned to. */
  scrollTop?: number;
}

/** What the help shows, and the way back. */
export const useHelp = defineStore('help', () => {
  const workspace = useWorkspace();
  const day = useDay();
  const earlier = shallowRef<Visit[]>([]);
  /** Nothing while the help is closed. */
  const shown = shallowRef<Visit>();
  const scrollTop = ref(0);
  const query = computed({
    get: () => shown.value?.query ?? '',
    set: (text) => (shown.value &&= { topic: shown.value.topic, query: text }),
  });

  function show(topic: Topic): void {
    earlier.value = shown.value ? [...earlier.value, { ...shown.value, scrollTop: scrollTop.value }] : [];
    shown.value = { topic };
  }

  function showWhatFits(): void {
    if (shown.value) return;
    const isBeginning = !workspace.depot?.kind || (workspace.page === 'board' && day.view.orders.length === 0);
    show(topicOfPart() ?? (isBeginning ? GUIDE : PAGE_TOPICS[workspace.page]));
  }

  function goBack(): void {
    shown.value = earlier.value.at(-1) ?? shown.value;
    earlier.value = earlier.value.slice(0, -1);
  }

  const canGoBack = computed(() => earlier.value.length > 0);
  const close = (): void => (shown.value = undefined);
  return { shown, query, scrollTop, canGoBack, show, showWhatFits, goBack, close };
});
