import { computed, type ComputedRef, onUnmounted, ref } from 'vue';
import { useDay } from '../state/day.ts';
import { useWorkspace } from '../state/workspace.ts';
import { dayName } from '../ui/format.ts';

const TICK_MS = 250;

/** How far the run has got, in seconds and in words. */
export function useRunClock(): { elapsedSeconds: ComputedRef<number>; status: ComputedRef<string> } {
  const workspace = useWorkspace();
  const day = useDay();
  const now = ref(Date.now());
  const ticker = setInterval(() => workspace.run && (now.value = Date.now()), TICK_MS);
  onUnmounted(() => clearInterval(ticker));

  const elapsedSeconds = computed(() => Math.max(now.value - (workspace.run?.startedAt ?? 0), 0) / 1000);
  const status = computed(() => {
    const { run } = workspace;
    if (!run || run.stopping) return 'Stopping…';
    const left = Math.max(Math.ceil(run.seconds - elapsedSeconds.value), 1);
    const time = left > 90 ? `${Math.round(left / 60)} min` : `${left} s`;
    return `Optimising${day.isRunning ? '' : ` ${dayName(run.date)}`}, ${time} left`;
  });
  return { elapsedSeconds, status };
}
