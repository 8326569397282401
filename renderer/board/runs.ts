import { defineStore } from 'pinia';
import { ref } from 'vue';
import { call } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';

export const useRuns = defineStore('runs', () => {
  const workspace = useWorkspace();
  const { attempt } = useNotices();
  const runSeconds = ref(10);

  async function optimise(): Promise<void> {
    workspace.page = 'board';
    await attempt(call('optimise', { date: workspace.date, seconds: runSeconds.value }));
  }

  async function stop(): Promise<void> {
    await attempt(call('stopOptimising'));
  }

  return { runSeconds, optimise, stop };
});
