/** What the dispatcher has settled about the open file, as it changes with each step. */
import type {
  ColumnChoice,
  ImportChoices,
  ImportColumn,
  ImportField,
  ImportPreview,
  RowRemedy,
} from '../../main/api.ts';

export type Tab = 'columns' | 'questions' | 'rows' | 'changes';

export function firstChoices(date: string): ImportChoices {
  return { date, columns: {}, answers: {}, mends: [] };
}

/** Two columns cannot mean the same, so the one that did gives way. */
export function withColumn(
  choices: ImportChoices,
  columns: ImportColumn[],
  key: string,
  choice: ColumnChoice,
): ImportChoices {
  const displaced = columns.filter((it) => it.field !== undefined && it.field === choice.field && it.of === choice.of);
  const cleared = Object.fromEntries(displaced.map((it) => [it.key, {}]));
  return { ...choices, columns: { ...choices.columns, ...cleared, [key]: choice } };
}

export function choiceOf({ field, of, unit, into, per, byType }: ImportColumn): ColumnChoice {
  return { field, of, unit, into, per, byType };
}

/** A field that goes with a name starts with the column's own. */
export function choiceFor(field: ImportField | undefined, { title }: ImportColumn): ColumnChoice {
  const names = { commodity: title.toLowerCase(), name: title, weekdays: 'Mon-Fri' };
  return { field: field?.key, of: field?.each && names[field.each].slice(0, 200) };
}

export function withAnswers(choices: ImportChoices, answers: Record<string, string>): ImportChoices {
  return { ...choices, answers: { ...choices.answers, ...answers } };
}

export function withMend(
  choices: ImportChoices,
  row: number,
  { cells = [], answer }: Omit<RowRemedy, 'label'>,
): ImportChoices {
  const mends = [...choices.mends, ...cells.map((cell) => ({ row, ...cell }))];
  return withAnswers({ ...choices, mends }, answer ? { [answer.id]: answer.value } : {});
}

export function openQuestions({ questions }: ImportPreview): number {
  return questions.filter(({ answer }) => answer === undefined).length;
}

/** A layout that is known needs a look only at what is new in this file. */
export function firstTab(preview: ImportPreview): Tab {
  if (!preview.isRemembered || preview.refusal !== undefined) return 'columns';
  return openQuestions(preview) > 0 ? 'questions' : preview.badRowCount > 0 ? 'rows' : 'changes';
}
