import type { Availability } from '../../api/records.ts';
import { splitByWeekday } from '../cells/weekdays.ts';
import type { ShiftField } from '../columns/fleet-fields.ts';
import { readStretches, readWeek } from '../rows/details.ts';
import type { Row } from '../rows/row.ts';

/** When a vehicle or a driver works. `oneShift` is what to say to a day with two shifts. */
export function readAvailability<Key extends string>(row: Row<Key | ShiftField>, oneShift: string): Availability {
  const week = readWeek(row, 'window', 'a day off');
  const isByWeekday = row.read('window', splitByWeekday) !== undefined;
  const shifts = isByWeekday ? row.windowBetween('from', 'to') : row.windows('from', 'to', 'window');
  if (shifts.length > 1) throw row.error('window', oneShift);
  if (week?.some((day) => day !== null && day.length > 1))
    throw row.error(isByWeekday ? 'window' : 'dayHours', oneShift);
  return {
    shift: shifts.at(0),
    week: week?.map((day) => day && (day.at(0) ?? 'off')),
    out: readStretches(row, 'out'),
  };
}
