import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { PaperRequest, SheetKind, SheetStatus } from '../../main/api.ts';
import { call, on } from '../state/bridge.ts';
import { useDay } from '../state/day.ts';
import { useNotices } from '../state/notices.ts';
import { remembered } from '../state/remembered.ts';

/** Sheets are compared once the board has been drawn, so that a drop does not wait for them. */
const COMPARE_AFTER_MS = 150;

type Parts = Pick<PaperRequest, 'map' | 'codes'>;
export type PrintingDialog = { kind: 'print'; vehicles?: string[]; kinds: SheetKind[] } | { kind: 'export' };

export const usePrinting = defineStore('printing', () => {
  const day = useDay();
  const { show, attempt } = useNotices();
  const dialog = shallowRef<PrintingDialog>();
  const sheets = shallowRef(new Map<string, SheetStatus>());
  const outdated = computed(() => [...sheets.value.values()].filter(({ changes }) => changes.length > 0));
  const printedCount = computed(() => day.routes.filter(({ vehicle }) => sheets.value.has(vehicle.id)).length);
  const parts = remembered<Parts>('run sheet parts', { map: true, codes: false });
  /** What was last printed for the whole depot. */
  const usual = remembered<{ kinds: SheetKind[] }>('usual sheets', { kinds: ['run-sheets'] });
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function compare(): Promise<void> {
    const { date } = day.view;
    const found = date ? await attempt(call('getSheets', { date })) : [];
    if (!found || date !== day.view.date || (found.length === 0 && sheets.value.size === 0)) return;
    sheets.value = new Map(found.map((sheet) => [sheet.vehicle, sheet]));
  }

  function compareSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(() => void compare(), COMPARE_AFTER_MS);
  }

  function begin(next: PrintingDialog): void {
    if (day.isRunning) show('info', 'Stop optimising first.');
    else if (day.routes.length === 0 && outdated.value.length === 0) show('info', 'This day has no routes yet.');
    else dialog.value = next;
  }

  function open(vehicle?: string): void {
    begin(
      vehicle === undefined
        ? { kind: 'print', kinds: usual.kinds }
        : { kind: 'print', vehicles: [vehicle], kinds: ['run-sheets'] },
    );
  }

  /** A morning's set of sheets is offered again tomorrow. A single driver's, or one without run sheets, is an exception. */
  function notePrinted({ kinds, vehicles }: PaperRequest): void {
    if (!vehicles && kinds.includes('run-sheets')) usual.kinds = kinds.filter((kind) => kind !== 'change-slips');
  }

  /** Drivers who have left get a slip of changes, and others a new sheet. */
  async function reprint(): Promise<void> {
    await compare();
    if (outdated.value.length === 0) return show('info', 'No printed sheet is out of date.');
    const needsSlip = ({ vehicle, isOnRoad }: SheetStatus): boolean => isOnRoad || !day.routeOf.has(vehicle);
    const kinds: SheetKind[] = outdated.value.every(needsSlip) ? [] : ['run-sheets'];
    if (outdated.value.some(needsSlip)) kinds.push('change-slips');
    begin({ kind: 'print', vehicles: outdated.value.map(({ vehicle }) => vehicle), kinds });
  }

  watch(
    () => day.view.date,
    () => {
      sheets.value = new Map();
      compareSoon();
    },
    { immediate: true },
  );
  watch([() => day.view, () => day.isRunning || day.plan], compareSoon);
  on('printed', () => void compare());

  return {
    dialog,
    parts,
    sheets,
    outdated,
    printedCount,
    open,
    notePrinted,
    reprint,
    openExport: () => begin({ kind: 'export' }),
  };
});
