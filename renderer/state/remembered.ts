import { reactive, watch } from 'vue';

/** Habits of the window that outlast it. They are no part of the depot, so damaged ones give way to the defaults. */
export function remembered<Habits extends object>(key: string, defaults: Habits, storage = localStorage): Habits {
  const habits = reactive({ ...defaults, ...read(storage, key) }) as Habits;
  watch(habits, () => storage.setItem(key, JSON.stringify(habits)));
  return habits;
}

function read(storage: Storage, key: string): object {
  try {
    return JSON.parse(storage.getItem(key) ?? '{}');
  } catch {
    return {};
  }
}
