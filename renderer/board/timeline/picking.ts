/** How clicks and keys on a timeline change the selection. */
import { useDay } from '../../state/day.ts';
import { type Selection, selectionOf } from '../selection.ts';
import type { Lane } from './lanes.ts';

export function usePicking() {
  const day = useDay();

  /** `mark` is a place in the lane, or -1 for the lane itself. */
  function selectionAt({ marks, vehicle }: Lane, mark: number): Selection | undefined {
    if (mark < 0 && vehicle) return { vehicle: vehicle.id };
    const stop = marks[Math.max(mark, 0)]?.stops[0];
    return stop && selectionOf(stop);
  }

  function isSelected(selection: Selection): boolean {
    if ('order' in selection && day.selectedOrders.size > 1) return day.selectedOrders.has(selection.order);
    if (selection.stop) return selection.stop === day.selected.stop?.key;
    return 'vehicle' in selection && day.selectedVehicles.has(selection.vehicle);
  }

  /** Ctrl adds or removes one. Shift adds all from the selected stop to this one. */
  function click(lane: Lane, mark: number, { ctrlKey, metaKey, shiftKey }: MouseEvent): void {
    const anchor = lane.marks.findIndex(({ stops }) => stops.some((view) => view === day.selected.stop));
    if (!shiftKey || anchor < 0 || mark < 0) {
      return day.select(selectionAt(lane, mark), ctrlKey || metaKey || shiftKey ? 'toggle' : 'replace');
    }
    const stops = lane.marks.slice(Math.min(anchor, mark), Math.max(anchor, mark) + 1).flatMap((one) => one.stops);
    day.selectOrders(
      stops.flatMap(({ order }) => order?.id ?? []),
      true,
    );
  }

  function walk(lane: Lane, mark: number, isAdding: boolean): void {
    const selection = selectionAt(lane, mark);
    if (!isAdding) return day.select(selection);
    const isAlike = selection && ('order' in selection ? day.selectedVehicles : day.selectedOrders).size === 0;
    if (isAlike && !isSelected(selection)) day.select(selection, 'toggle');
  }

  /** Makes sure that it is selected, as a menu on it needs. False if there is nothing there. */
  function include(lane: Lane, mark: number): boolean {
    const selection = selectionAt(lane, mark);
    if (selection && !isSelected(selection)) day.select(selection);
    return selection !== undefined;
  }

  return { click, walk, include };
}
