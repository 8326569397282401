/** The state of an open form, on one record or on several at once. */
import { computed, ref, shallowReactive, shallowRef } from 'vue';
import { enter, fieldAt, type Refusal, type Texts, tidied } from './entry.ts';
import { applies, fallbackOf, type Field, textOf } from './field.ts';

/** While typing, only so many of the records are tried. Saving tries them all. */
const SAMPLE = 50;

export interface Draft<Row> {
  /** Those that apply to the records as they now stand. */
  readonly fields: Field<Row>[];
  /** The first record, with what can be read of the typing. */
  readonly row: Row;
  readonly isSound: boolean;
  readonly isChanged: boolean;
  readonly isBulk: boolean;
  /** Refusals that belong to no field. */
  readonly remarks: string[];
  text(field: Field<Row>): string;
  /** The records differ here, and are left so. */
  isMixed(field: Field<Row>): boolean;
  isTyped(field: Field<Row>): boolean;
  placeholder(field: Field<Row>): string;
  mistake(field: Field<Row>): string | undefined;
  type(key: string, text: string): void;
  /** The focus has left a field: its text is tidied, or its mistake shown. */
  leave(field: Field<Row>): void;
  /** Changes the records themselves, in place of what was typed in these fields. */
  change(edit: (row: Row) => Row, keys?: string[]): void;
  /** The records to store, or nothing if there are mistakes, which then all show. */
  finish(): Row[] | undefined;
  refuse(refusals: Refusal[]): void;
}

export function createDraft<Row>(allFields: () => Field<Row>[], rows: Row[], typed: Texts = new Map()): Draft<Row> {
  const bases = shallowRef(rows);
  const texts = shallowReactive(new Map(typed));
  const left = shallowReactive(new Set(typed.keys()));
  const refused = shallowReactive(new Map<string, string>());
  const remarks = shallowRef<string[]>([]);
  const isFinishing = ref(false);
  const isBulk = rows.length > 1;

  const offered = computed(() => allFields().filter(({ isSingle, isFixed }) => !isBulk || !(isSingle || isFixed)));
  const sample = computed(() => bases.value.slice(0, SAMPLE).map((base) => enter(base, offered.value, texts)));
  const fields = computed(() => offered.value.filter((each) => sample.value.some(({ row }) => applies(each, row))));
  const mistakes = computed(() => new Map(sample.value.flatMap((entered) => [...entered.mistakes])));
  const mixed = computed(() => {
    const differs = (each: Field<Row>): boolean => {
      const first = textOf(each, bases.value[0]);
      return bases.value.some((base) => textOf(each, base) !== first);
    };
    return new Set(isBulk ? offered.value.filter(differs).map(({ key }) => key) : []);
  });
  const first = (): Row => sample.value[0].row;
  const isMixed = ({ key }: Field<Row>): boolean => mixed.value.has(key) && !texts.has(key);

  return {
    isBulk,
    get fields() {
      return fields.value;
    },
    get row() {
      return first();
    },
    get isSound() {
      return mistakes.value.size === 0;
    },
    get isChanged() {
      return texts.size > 0 || bases.value !== rows;
    },
    get remarks() {
      return remarks.value;
    },
    isMixed,
    isTyped: ({ key }) => texts.has(key),
    text: (each) => texts.get(each.key) ?? (isMixed(each) ? '' : textOf(each, first())),
    placeholder(each) {
      if (mixed.value.has(each.key)) return texts.has(each.key) ? 'Will be emptied' : 'Various';
      return isBulk && typeof each.fallback === 'function' ? '' : fallbackOf(each, first());
    },
    mistake: ({ key }) =>
      refused.get(key) ?? (isFinishing.value || left.has(key) ? mistakes.value.get(key) : undefined),
    type(key, text) {
      texts.set(key, text);
      left.delete(key);
      refused.clear();
    },
    leave(each) {
      if (!texts.has(each.key)) return;
      left.add(each.key);
      if (each.kind.control === 'text') texts.set(each.key, tidied(each.kind, texts.get(each.key)!));
    },
    change(edit, keys = []) {
      bases.value = bases.value.map(edit);
      for (const key of keys) texts.delete(key);
      refused.clear();
    },
    finish() {
      isFinishing.value = true;
      remarks.value = [];
      const entered = bases.value.map((base) => enter(base, offered.value, texts));
      const wrong = entered.flatMap((each) => [...each.mistakes]);
      for (const [key, message] of wrong) if (!mistakes.value.has(key)) refused.set(key, message);
      return wrong.length === 0 ? entered.map(({ row }) => row) : undefined;
    },
    refuse(refusals) {
      const loose = new Set<string>();
      for (const { path, message } of refusals) {
        const owner = fieldAt(fields.value, first(), path);
        if (owner) refused.set(owner.key, message);
        else loose.add(message);
      }
      remarks.value = [...loose].slice(0, 3);
    },
  };
}
