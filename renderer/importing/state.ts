import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import type { ImportChoices, ImportList, ImportPreview, ImportSource, MAX_FILE_BYTES } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import { firstChoices } from './choices.ts';
import { outcomeText } from './summary.ts';

const LARGEST_FILE: typeof MAX_FILE_BYTES = 52_428_800;

/** The file that is being imported. */
export const useImporting = defineStore('importing', () => {
  const workspace = useWorkspace();
  const { attempt, show } = useNotices();
  const preview = shallowRef<ImportPreview>();
  const choices = shallowRef<ImportChoices>(firstChoices(''));
  /** Why the last step failed. It is shown in the dialog, which hides the window's notices. */
  const failure = ref<string>();
  const isOpening = ref(false);
  const isBusy = ref(false);

  async function open(source: ImportSource, list?: ImportList): Promise<void> {
    if (isOpening.value || preview.value) return;
    isOpening.value = true;
    const { date } = workspace;
    const first = await attempt(call('openImport', { source, list, date }));
    isOpening.value = false;
    failure.value = undefined;
    choices.value = firstChoices(date);
    preview.value = first ?? undefined;
  }

  async function importDropped(file: File): Promise<void> {
    const { name, size } = file;
    const buffer = size > LARGEST_FILE ? null : await file.arrayBuffer().catch(() => undefined);
    if (buffer === undefined) show('warning', `${name} cannot be read. Drop a CSV or XLSX file.`);
    else await open({ kind: 'file', name, size, bytes: buffer ? new Uint8Array(buffer) : undefined });
  }

  /** Reads the file again. Of several changes in quick succession, only the last one's preview is shown. */
  async function revise(next: ImportChoices): Promise<void> {
    choices.value = next;
    const revised = await step(next, call('previewImport', next));
    if (revised && preview.value && choices.value === next) preview.value = revised;
  }

  async function finish(): Promise<void> {
    const outcome = await step(choices.value, call('finishImport', choices.value));
    if (!outcome) return;
    if (preview.value?.list === 'orders' && workspace.page !== 'orders') workspace.page = 'board';
    preview.value = undefined;
    workspace.date = outcome.date;
    show('info', outcomeText(outcome));
  }

  async function step<Result>(asked: ImportChoices, task: Promise<Result>): Promise<Result | undefined> {
    isBusy.value = true;
    failure.value = undefined;
    try {
      return await task;
    } catch (error) {
      if (choices.value === asked) failure.value = (error as Error).message;
      return undefined;
    } finally {
      if (choices.value === asked) isBusy.value = false;
    }
  }

  async function cancel(): Promise<void> {
    if (!preview.value) return;
    preview.value = undefined;
    isBusy.value = false;
    await attempt(call('closeImport'));
  }

  async function saveTemplate(list: ImportList): Promise<void> {
    const saved = await attempt(call('saveTemplate', { list }));
    if (saved) show('info', `Saved ${saved.file}.`);
  }

  return {
    preview,
    choices,
    failure,
    isOpening,
    isBusy,
    importFile: (list: ImportList) => open({ kind: 'dialog' }, list),
    importClipboard: (list?: ImportList) => open({ kind: 'clipboard' }, list),
    /** `headers` name the columns if the text does not. */
    importText: (list: ImportList, text: string, headers?: string[]) => open({ kind: 'text', text, headers }, list),
    importDropped,
    revise,
    finish,
    cancel,
    saveTemplate,
  };
});
