/** A plan on paper and in files for other programs. All is plain data in and out, for the command line and the app alike. */
export { stopsCsv, type StopsCsvOptions } from './exports/csv.ts';
export { runSheetsHtml, type RunSheetOptions } from './paperwork.ts';
