import { onWatcherCleanup, type ShallowRef, shallowRef, watch } from 'vue';
import type { RuleRecord, RuleTrial } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { useDay } from '../state/day.ts';
import { useDepot } from '../state/depot.ts';

const TYPING_PAUSE_MS = 200;
const CONTEXT_LETTERS = 24;

export const failingRoutes = ({ failing }: RuleTrial): number => new Set(failing.map(({ vehicle }) => vehicle)).size;

/** A rule's expression before, at and after a place in it. */
export function around(rule: RuleRecord | undefined, at: number): string[] {
  const text = rule?.type === 'expression' ? rule.require : '';
  const [word] = /^(?:\w+|.?)/s.exec(text.slice(at))!;
  return [
    text.slice(Math.max(at - CONTEXT_LETTERS, 0), at),
    word || ' ',
    text.slice(at + word.length, at + word.length + CONTEXT_LETTERS),
  ];
}

/** How a rule fares on the day's routes, tried again whenever it or the depot changes. */
export function useRuleTrial(ruleOf: () => RuleRecord | undefined): ShallowRef<RuleTrial | undefined> {
  const [day, depot] = [useDay(), useDepot()];
  const trial = shallowRef<RuleTrial>();
  watch(
    [() => JSON.stringify(ruleOf()), () => depot.lists, () => !day.isRunning && day.plan],
    ([text]) => {
      if (text === undefined) return void (trial.value = undefined);
      const rule = JSON.parse(text) as RuleRecord;
      let isCurrent = true;
      const timer = setTimeout(async () => {
        const result = await call('tryRule', { date: day.view.date, rule: { ...rule, id: rule.id || 'new' } }).catch(
          ({ message }: Error): RuleTrial => ({
            mistakes: [{ list: 'rules', id: rule.id, path: [], message }],
            missingFacts: [],
            checked: 0,
            failing: [],
          }),
        );
        if (isCurrent) trial.value = result;
      }, TYPING_PAUSE_MS);
      onWatcherCleanup(() => {
        isCurrent = false;
        clearTimeout(timer);
      });
    },
    { immediate: true },
  );
  return trial;
}
