import { createPinia } from 'pinia';
import { createApp } from 'vue';
import AppFrame from './frame/AppFrame.vue';
import { logErrors } from './frame/log-errors.ts';

createApp(AppFrame).use(logErrors).use(createPinia()).mount('#app');
