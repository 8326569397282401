import { readonly, ref } from 'vue';

const query = matchMedia('(height < 800px)');
const matches = ref(query.matches);
query.addEventListener('change', () => (matches.value = query.matches));

/** Whether the window is as low as a small laptop's. */
export const isLowWindow = readonly(matches);
