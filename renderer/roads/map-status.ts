import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { MapStatus } from '../../main/api.ts';
import { call, on } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';

/** The map in use, and the one being built. */
export const useMapStatus = defineStore('map-status', () => {
  const notices = useNotices();
  const status = shallowRef<MapStatus>({ map: null, fault: null, building: null, speedFactors: { van: 1, truck: 1 } });
  /** Until main has answered, `status.map` is `null` though there may be a map. */
  const known = shallowRef(false);

  function take(next: MapStatus): void {
    const before = status.value;
    known.value = true;
    if (JSON.stringify(next) === JSON.stringify(before)) return;
    if (next.fault && next.fault !== before.fault) {
      notices.show('warning', `${next.fault} Until then, travel times are estimates. See Settings.`);
    }
    status.value = { ...next, map: next.map?.id === before.map?.id ? before.map : next.map };
  }

  const refresh = (): void => void notices.attempt(call('getMapStatus').then(take));
  on('map', take);
  // Which map is in use depends on whether the depot is the sample.
  on('changed', refresh);
  refresh();
  return { status, known };
});
