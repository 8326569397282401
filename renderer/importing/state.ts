import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import type { ImportReport, ListName } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';

export const useImporting = defineStore('importing', () => {
  const workspace = useWorkspace();
  const { attempt, show } = useNotices();
  const isImporting = ref(false);
  const lastReport = shallowRef<ImportReport>();

  async function importFile(list: ListName): Promise<void> {
    if (isImporting.value) return;
    isImporting.value = true;
    const report = await attempt(call('importFile', { list, date: workspace.date }));
    isImporting.value = false;
    if (!report) return;
    workspace.date = report.date;
    lastReport.value = report;
  }

  async function saveTemplate(list: ListName): Promise<void> {
    const saved = await attempt(call('saveTemplate', { list }));
    if (saved) show('info', `Saved ${saved.file}.`);
  }

  return { isImporting, lastReport, importFile, saveTemplate };
});
