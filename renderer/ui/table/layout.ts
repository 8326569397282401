/** How the user likes a table: its columns, their widths and its sorting. Kept by the window, apart from the depot. */
import { computed, type ComputedRef } from 'vue';
import { remembered } from '../../state/remembered.ts';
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
  const layout = remembered<Layout>(`table ${name}`, { shown: {}, widths: {} });
  const columns = computed(() => all().filter((column) => layout.shown[column.key] ?? !column.isHidden));
  return { layout, columns };
}
