import { watch } from 'vue';
import type { Page } from '../../main/api.ts';
import { remembered } from '../state/remembered.ts';
import { useWorkspace } from '../state/workspace.ts';

/** The open page outlasts a restart. The day outlasts only a crash of the window, since a new start is a new day. */
export function rememberPlace(pages: Page[]): void {
  const workspace = useWorkspace();
  const lasting = remembered('place', { page: workspace.page });
  const sitting = remembered('place', { date: workspace.date }, sessionStorage);
  if (pages.includes(lasting.page)) workspace.page = lasting.page;
  workspace.date = sitting.date;
  watch([() => workspace.page, () => workspace.date], (place) => ([lasting.page, sitting.date] = place));
}
