import type { Backup } from '../../main/api.ts';

export const BACKUP_KINDS: Record<Backup['kind'], string> = {
  daily: 'Daily',
  recent: 'Recent work',
  upgrade: 'Before an upgrade',
  restore: 'Before a restore',
};

export function sizeText(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
