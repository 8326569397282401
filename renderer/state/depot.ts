import { defineStore } from 'pinia';
import { computed, onScopeDispose, shallowRef, watch } from 'vue';
import type { DayRecords, DepotView, Mistake, RecordChange, SiteRecord } from '../../main/api.ts';
import type { Lists } from '../records/lists.ts';
import { withIds } from '../records/naming.ts';
import { call, on } from './bridge.ts';
import { useNotices } from './notices.ts';
import { useWorkspace } from './workspace.ts';

/** The records as they were entered. They are fetched only while something shows them, so the board does not wait. */
export const useDepot = defineStore('depot', () => {
  const workspace = useWorkspace();
  const { attempt } = useNotices();
  const loaded = shallowRef<{ depot: DepotView; day: DayRecords }>();
  /** Named in the open form, and stored with it. */
  const newSites = shallowRef<SiteRecord[]>([]);
  let users = 0;
  let loading = Promise.resolve();
  let lastLoad = 0;

  /** Apart, so that what is worked out from the sites lasts until they change. */
  const storedSites = computed(() => loaded.value?.depot.sites ?? []);
  const sites = computed(() => [...storedSites.value, ...newSites.value]);
  const lists = computed(
    (): Lists | undefined => loaded.value && { ...loaded.value, sites: () => sites.value, addSite },
  );

  function addSite(name: string): string {
    const [site] = withIds([{ id: '', name }], sites.value, () => name);
    newSites.value = [...newSites.value, site];
    return site.id;
  }

  async function load(): Promise<void> {
    const { date } = workspace;
    const thisLoad = ++lastLoad;
    if (users === 0) return void (loaded.value = undefined);
    const both = await attempt(Promise.all([call('getDepot', { date }), call('getDayRecords', { date })]));
    if (thisLoad !== lastLoad) return loading;
    if (both) loaded.value = { depot: both[0], day: both[1] };
  }

  const reload = (): void => void (loading = load());

  /** Keeps `lists` loaded while the calling component lives. */
  function keepLoaded(): void {
    if (++users === 1 && !loaded.value) reload();
    onScopeDispose(() => users--);
  }

  /** One undo step. With no mistakes, it is stored and `lists` shows it. */
  async function edit(label: string, changes: RecordChange[]): Promise<Mistake[]> {
    const { mistakes } = await call('editRecords', { date: loaded.value?.day.date ?? workspace.date, label, changes });
    await loading;
    return mistakes;
  }

  watch(() => workspace.date, reload);
  on('changed', (change) => change?.isMove || reload());

  return { lists, newSites, keepLoaded, edit };
});
