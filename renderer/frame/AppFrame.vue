<script setup lang="ts">
import type { Page } from '../../main/api.ts';
import BoardDialogs from '../board/BoardDialogs.vue';
import BoardPage from '../board/BoardPage.vue';
import FleetPage from '../fleet/FleetPage.vue';
import { useFirstSteps } from '../help/first-steps.ts';
import FirstStepsBar from '../help/FirstStepsBar.vue';
import HelpDialogs from '../help/HelpDialogs.vue';
import ImportingDialogs from '../importing/ImportingDialogs.vue';
import OrderFromAnywhere from '../orders/OrderFromAnywhere.vue';
import OrdersPage from '../orders/OrdersPage.vue';
import PrintingDialogs from '../printing/PrintingDialogs.vue';
import RulesPage from '../rules/RulesPage.vue';
import SettingsPage from '../settings/SettingsPage.vue';
import SitesPage from '../sites/SitesPage.vue';
import RunningDialogs from '../running/RunningDialogs.vue';
import DepotDialogs from '../safekeeping/DepotDialogs.vue';
import { useDay } from '../state/day.ts';
import { useWorkspace } from '../state/workspace.ts';
import ClearDialog from './ClearDialog.vue';
import { obeyMenu } from './commands.ts';
import NoticeList from './NoticeList.vue';
import PageTabs from './PageTabs.vue';
import { rememberPlace } from './place.ts';
import TopBar from './TopBar.vue';
import WelcomePage from './WelcomePage.vue';

const PAGES = {
  board: BoardPage,
  orders: OrdersPage,
  fleet: FleetPage,
  sites: SitesPage,
  rules: RulesPage,
  settings: SettingsPage,
};

const workspace = useWorkspace();
const day = useDay();
const firstSteps = useFirstSteps();
const closeDialog = (): void => (workspace.dialog = undefined);
obeyMenu();
rememberPlace(Object.keys(PAGES) as Page[]);
</script>

<template>
  <WelcomePage v-if="workspace.depot?.kind === null" />
  <div v-else-if="workspace.depot && day.view.date" class="frame">
    <PageTabs />
    <main>
      <TopBar />
      <component :is="PAGES[workspace.page]" />
      <FirstStepsBar v-if="firstSteps.isInBar" />
    </main>
    <OrderFromAnywhere v-if="workspace.dialog?.kind === 'order'" :id="workspace.dialog.id" @close="closeDialog" />
    <BoardDialogs />
    <div data-help="importing"><ImportingDialogs /></div>
    <div data-help="printing"><PrintingDialogs /></div>
    <div data-help="running"><RunningDialogs /></div>
  </div>
  <ClearDialog v-if="workspace.dialog?.kind === 'clear'" @close="closeDialog" />
  <div data-help="safekeeping"><DepotDialogs /></div>
  <HelpDialogs />
  <NoticeList />
</template>

<style scoped>
.frame {
  display: flex;
  height: 100%;
}
main {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}
</style>
