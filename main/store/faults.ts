/** Failures of the disk, in a dispatcher's words. */
import { InputError } from '../../solver/index.ts';

const codeOf = (error: unknown): string => String((error as { code?: unknown } | undefined)?.code ?? '');

export const isDamage = (error: unknown): boolean => /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error));

export const damageFound = (outcome: string): InputError =>
  new InputError(`The database is damaged. ${outcome} Start Waybill again, and it will offer the last backup.`);

/** The error to show for one that stopped a write. `outcome` says what became of the write. */
export function explained(error: unknown, outcome = 'Nothing was changed.'): unknown {
  const code = codeOf(error);
  const told = (cause: string, advice: string): InputError => new InputError(`${cause} ${outcome} ${advice}`);
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT)/.test(code)) return told('The disk is full.', 'Free some space, and try again.');
  if (/^(SQLITE_(IOERR|READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS|EIO|EFBIG|EEXIST|ENOTDIR|ENOENT)/.test(code)) {
    return told(
      'The disk cannot be written to.',
      'See that it is there, has room and is not write-protected, and try again.',
    );
  }
  if (/^SQLITE_(BUSY|LOCKED)/.test(code))
    return told('Another program is using the database.', 'Close it, and try again.');
  if (isDamage(error)) return damageFound(outcome);
  return error;
}
