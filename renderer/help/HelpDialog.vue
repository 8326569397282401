<script setup lang="ts">
import { ArrowLeft, X } from '@lucide/vue';
import pages from 'virtual:manual';
import { computed, onMounted, useTemplateRef, watch } from 'vue';
import HelpContents from './HelpContents.vue';
import { HelpText } from './HelpText.ts';
import MatchList from './MatchList.vue';
import { reveal } from './reveal.ts';
import { search, sectionsOf } from './search.ts';
import ShortcutList from './ShortcutList.vue';
import { useHelp } from './state.ts';

const help = useHelp();
const dialog = useTemplateRef('dialog');
const article = useTemplateRef('article');
const field = useTemplateRef('field');
const sections = pages.flatMap(sectionsOf);
const page = computed(() => pages.find(({ id }) => id === help.shown?.topic.page));
const matches = computed(() => (help.query.trim() ? search(sections, help.query) : undefined));

onMounted(() => {
  dialog.value?.showModal();
  watch(
    () => help.shown,
    (visit) => visit && article.value && reveal(article.value, visit),
    { immediate: true, flush: 'post' },
  );
});
</script>

<template>
  <dialog
    ref="dialog"
    aria-label="Help"
    @close="help.close"
    @keydown.ctrl.f.prevent="field?.select()"
    @keydown.meta.f.prevent="field?.select()"
    @keydown.alt.left.prevent="help.goBack"
  >
    <div class="bar">
      <button
        class="button quiet square"
        aria-label="Back"
        title="Back"
        :disabled="!help.canGoBack"
        @click="help.goBack"
      >
        <ArrowLeft :size="17" />
      </button>
      <strong>Help</strong>
      <input
        ref="field"
        v-model="help.query"
        class="input"
        type="search"
        aria-label="Search the help"
        placeholder="Search the help"
        @keydown.enter="matches?.length && help.show(matches[0].topic)"
      />
      <button class="button quiet square" aria-label="Close the help" title="Close (Esc)" @click="dialog?.close()">
        <X :size="17" />
      </button>
    </div>
    <HelpContents :pages :current="matches ? undefined : help.shown?.topic.page" />
    <article ref="article" tabindex="0" @scroll="help.scrollTop = article?.scrollTop ?? 0">
      <MatchList v-if="matches" :matches />
      <div v-else-if="page" :key="page.id" class="help-text"><HelpText :nodes="page.nodes" /></div>
      <ShortcutList v-else class="help-text" />
    </article>
  </dialog>
</template>

<style scoped>
dialog {
  display: grid;
  grid-template: auto minmax(0, 1fr) / 232px minmax(0, 1fr);
  width: min(1180px, 94vw);
  height: 92vh;
  padding: 0;
  overflow: hidden;
}
.bar {
  display: flex;
  grid-column: 1 / -1;
  gap: 8px;
  align-items: center;
  padding: 8px;
  border-bottom: 1px solid var(--line);
}
strong {
  width: 210px;
  font-size: 16px;
  font-weight: 600;
}
input {
  width: 360px;
  margin-right: auto;
}
article {
  padding: 22px 32px 40px;
  overflow: auto;
  outline-offset: -3px;
}
</style>

<style src="./help-text.css"></style>
