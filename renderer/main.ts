import { createPinia } from 'pinia';
import { createApp } from 'vue';
import AppFrame from './frame/AppFrame.vue';

createApp(AppFrame).use(createPinia()).mount('#app');
