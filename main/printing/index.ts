/** A plan on paper and in a spreadsheet. Both are plain text in and out, for the command line and the app alike. */
export { runSheetsHtml, type RunSheetOptions } from './run-sheets.ts';
export { stopsCsv, type StopsCsvOptions } from './stops-csv.ts';
