import type { Backup } from '../../main/api.ts';
import { clock, dayName, twoDigits } from '../ui/format.ts';

export const BACKUP_KINDS: Record<Backup['kind'], string> = {
  daily: 'Daily',
  recent: 'Recent work',
  upgrade: 'Before an upgrade',
  restore: 'Before a restore',
};

/** The day and time on this computer's clock. */
export function whenMade({ madeAt }: Backup): string {
  const time = new Date(madeAt);
  const date = `${time.getFullYear()}-${twoDigits(time.getMonth() + 1)}-${twoDigits(time.getDate())}`;
  return `${dayName(date)}, ${clock(time.getHours() * 3600 + time.getMinutes() * 60)}`;
}

export function sizeText(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
