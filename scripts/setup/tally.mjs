/**
 * @typedef {{ passed: number, failed: number, skipped: number }} Totals
 * @typedef {{ testResults: { status: string, assertionResults: { status: string }[] }[] }} Report
 */

/**
 * Counts the tests in vitest's JSON report. A file that fails outside its tests is one failure, and so is a failed
 * run that blames no file.
 * @param {Report | undefined} report
 * @param {number} exitStatus
 * @returns {Totals}
 */
export function tally(report, exitStatus) {
  const totals = { passed: 0, failed: 0, skipped: 0 };
  for (const { status, assertionResults: tests } of report?.testResults ?? []) {
    const passed = tests.filter((test) => test.status === 'passed').length;
    const failed = tests.filter((test) => test.status === 'failed').length;
    totals.passed += passed;
    totals.failed += failed || (status === 'failed' ? 1 : 0);
    totals.skipped += tests.length - passed - failed;
  }
  if (totals.failed === 0 && (exitStatus !== 0 || !report)) totals.failed = 1;
  return totals;
}
