<script setup lang="ts">
import BoardPage from '../board/BoardPage.vue';
import FleetPage from '../fleet/FleetPage.vue';
import OrdersPage from '../orders/OrdersPage.vue';
import { useDay } from '../state/day.ts';
import { useWorkspace } from '../state/workspace.ts';
import ClearDialog from './ClearDialog.vue';
import { obeyMenu } from './commands.ts';
import ImportDialog from './ImportDialog.vue';
import NoticeList from './NoticeList.vue';
import PageTabs from './PageTabs.vue';
import PrintDialog from './PrintDialog.vue';
import TopBar from './TopBar.vue';
import WelcomePage from './WelcomePage.vue';

const PAGES = { board: BoardPage, orders: OrdersPage, fleet: FleetPage };

const workspace = useWorkspace();
const day = useDay();
const closeDialog = (): void => (workspace.dialog = undefined);
obeyMenu();
</script>

<template>
  <WelcomePage v-if="workspace.depot?.kind === null" />
  <div v-else-if="workspace.depot && day.view.date" class="frame">
    <PageTabs />
    <main>
      <TopBar />
      <component :is="PAGES[workspace.page]" />
    </main>
  </div>
  <ImportDialog v-if="workspace.dialog?.kind === 'import'" :report="workspace.dialog.report" @close="closeDialog" />
  <PrintDialog v-if="workspace.dialog?.kind === 'print'" :vehicle="workspace.dialog.vehicle" @close="closeDialog" />
  <ClearDialog v-if="workspace.dialog?.kind === 'clear'" @close="closeDialog" />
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
