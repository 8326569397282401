/** Copies the packaged application away from the checkout, and has the window tests start that copy. */
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { flipFuses, FuseV1Options, FuseVersion } from '@electron/fuses';
import { unpackedApp } from '../../scripts/setup/desktop.mjs';

export default async function install() {
  const { folder, program } = unpackedApp();
  const home = mkdtempSync(join(tmpdir(), 'waybill installé '));
  cpSync(folder, home, { recursive: true, verbatimSymlinks: true });
  // Playwright stands in for system dialogs through Node's inspector. Every other fuse stays as shipped.
  await flipFuses(join(home, program), {
    version: FuseVersion.V1,
    resetAdHocDarwinSignature: process.platform === 'darwin',
    [FuseV1Options.EnableNodeCliInspectArguments]: true,
  });
  process.env.WAYBILL_PACKAGED = join(home, program);
  return () => rmSync(home, { recursive: true });
}
