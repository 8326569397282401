import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { AddressToCheck } from '../../main/api.ts';
import { call, on } from '../state/bridge.ts';
import { useNotices } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import type { Pick } from './picks.ts';

/** The review list: sites whose position is in doubt, those that the day on screen needs first. */
export const useAddressesToCheck = defineStore('addresses-to-check', () => {
  const workspace = useWorkspace();
  const { attempt } = useNotices();
  const sites = shallowRef<AddressToCheck[]>([]);
  let asked = 0;

  async function refresh(): Promise<void> {
    const turn = ++asked;
    const found = workspace.date ? await attempt(call('getAddressesToCheck', { date: workspace.date })) : [];
    if (found && turn === asked) sites.value = found;
  }

  /** Whether it was stored. */
  async function settle(site: string, pick: Pick): Promise<boolean> {
    return (await attempt(call('settleAddress', { date: workspace.date, site, ...pick }).then(() => true))) ?? false;
  }

  on('changed', () => void refresh());
  watch(() => workspace.date, refresh, { immediate: true });
  return { sites, settle };
});
