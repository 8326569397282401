/** How the user likes a table: its columns, their widths and its sorting. Kept by the window, apart from the depot. */
import { computed, type ComputedRef, reactive, watch } from 'vue';
import type { Arrangement } from './arrange.ts';
import type { Column } from './columns.ts';

export interface Layout {
  /** Only where the user has chosen. */
  shown: Record<string, boolean>;
  widths: Record<string, number>;
  sort?: Arrangement['sort'];
}

export function useLayout<Row>(
  name: string,
  all: () => Column<Row>[],
): { layout: Layout; columns: ComputedRef<Column<Row>[]> } {
  const key = `table ${name}`;
  const layout = reactive<Layout>({ shown: {}, widths: {}, ...JSON.parse(localStorage.getItem(key) ?? '{}') });
  watch(layout, () => localStorage.setItem(key, JSON.stringify(layout)));
  const columns = computed(() => all().filter((column) => layout.shown[column.key] ?? !column.isHidden));
  return { layout, columns };
}
