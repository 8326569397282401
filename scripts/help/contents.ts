import { REFERENCE } from '../../renderer/help/page.ts';

/** The pages of docs/ that the application's help holds, under its headings and in its order. */
export const CONTENTS = {
  'A day’s work': ['guide', 'app', 'importing', 'board', 'timelines', 'paper', 'running-day'],
  'The depot': ['depot', 'roads', 'addresses', 'storage', 'limits'],
  [REFERENCE]: ['rules', 'format', 'command-line'],
};
