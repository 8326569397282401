import { onScopeDispose, ref, type Ref, shallowRef, watch } from 'vue';
import type { PaperRequest, SheetKind } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { type Pages, readPdf } from './pdf.ts';

export interface Preview {
  pages: Ref<Pages | undefined>;
  counts: Ref<Record<SheetKind, number> | undefined>;
  /** The kinds whose printed copies no longer hold. */
  outdated: Ref<SheetKind[]>;
  failure: Ref<string>;
  isStale: Ref<boolean>;
}

/** The pages of the latest request. One is laid out at a time, and those in between are skipped. */
export function usePreview(request: Ref<PaperRequest | undefined>): Preview {
  const preview: Preview = {
    pages: shallowRef(),
    counts: shallowRef(),
    outdated: shallowRef([]),
    failure: ref(''),
    isStale: ref(false),
  };
  let isOver = false;

  function show(pages?: Pages): void {
    preview.pages.value?.close();
    preview.pages.value = pages;
  }

  async function layOut(wanted: PaperRequest | undefined): Promise<void> {
    preview.failure.value = '';
    if (!wanted) return show();
    const { pdf, counts, outdated } = await call('previewPaper', wanted);
    preview.counts.value = counts;
    preview.outdated.value = outdated;
    show(await readPdf(pdf));
    if (isOver) show();
  }

  async function follow(): Promise<void> {
    if (preview.isStale.value) return;
    preview.isStale.value = true;
    let wanted;
    do {
      wanted = request.value;
      await layOut(wanted).catch((error: Error) => (preview.failure.value = error.message));
    } while (wanted !== request.value && !isOver);
    preview.isStale.value = false;
  }

  watch(request, follow, { immediate: true });
  onScopeDispose(() => {
    isOver = true;
    show();
  });
  return preview;
}
