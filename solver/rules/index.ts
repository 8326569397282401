import { apartAllDay, apartOnTrips } from './apart.ts';
import { assignmentExpressions } from './assignment-expression.ts';
import { balance } from './balance.ts';
import { breaks } from './breaks.ts';
import { changes } from './changes.ts';
import { curfew } from './curfew.ts';
import { docks } from './docks.ts';
import { lag } from './lag.ts';
import { lateness } from './lateness.ts';
import { orderLocks } from './locks/order-locks.ts';
import { overload } from './locks/overload.ts';
import { pastLock } from './locks/past-lock.ts';
import { sequenceLock } from './locks/sequence-lock.ts';
import { timeLock } from './locks/time-lock.ts';
import { meeting } from './meeting.ts';
import { oneVisit } from './one-visit.ts';
import { partition } from './partition.ts';
import { position } from './position.ts';
import { rest } from './rest.ts';
import { ride } from './ride.ts';
import { routeExpressions } from './route-expression.ts';
import type { RuleMaker } from './rule.ts';
import { together } from './together.ts';

/**
 * Locks come first, since other rules read what they decide. The scheduler's choices are made in this order too: a
 * break may count as rest, and docks are shared out once the routes have their shape.
 */
export const RULES: readonly RuleMaker[] = [
  orderLocks,
  sequenceLock,
  timeLock,
  pastLock,
  overload,
  position,
  partition,
  apartAllDay,
  apartOnTrips,
  together,
  oneVisit,
  lag,
  meeting,
  ride,
  curfew,
  lateness,
  breaks,
  rest,
  docks,
  assignmentExpressions,
  routeExpressions,
  balance,
  changes,
];
