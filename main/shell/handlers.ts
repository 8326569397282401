/** What each call of main/api.ts does. The window never names a file: the user does, in a dialog. */
import type { Handlers } from '../api.ts';
import type { Context } from './context.ts';
import { boardHandlers } from './handlers/board.ts';
import { depotHandlers } from './handlers/depot.ts';
import { desktopHandlers } from './handlers/desktop.ts';
import { importingHandlers } from './handlers/importing.ts';
import { placesHandlers } from './handlers/places.ts';
import { printingHandlers } from './handlers/printing.ts';
import { roadsHandlers } from './handlers/roads.ts';
import { runningHandlers } from './handlers/running.ts';
import { safekeepingHandlers } from './handlers/safekeeping.ts';

export function createHandlers(context: Context): Handlers {
  return {
    ...boardHandlers(context),
    ...depotHandlers(context),
    ...desktopHandlers(context),
    ...importingHandlers(context),
    ...placesHandlers(context),
    ...printingHandlers(context),
    ...roadsHandlers(context),
    ...runningHandlers(context),
    ...safekeepingHandlers(context),
  };
}
