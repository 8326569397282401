import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { useDay } from '../state/day.ts';
import { useNotices } from '../state/notices.ts';

export const usePrinting = defineStore('printing', () => {
  const day = useDay();
  const { show } = useNotices();
  const dialog = shallowRef<{ vehicle?: string }>();

  function open(vehicle?: string): void {
    if (day.isRunning) show('info', 'Stop optimising before you print.');
    else if (day.routes.length === 0) show('info', 'This day has no routes to print.');
    else dialog.value = { vehicle };
  }

  return { dialog, open };
});
