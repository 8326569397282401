/** The one map of calls and events between the window and main, with a file in api/ for each area. The renderer imports its types only. */
import type { z } from 'zod';
import { boardArguments, type BoardCommand, type BoardEvents, type BoardResults } from './api/board.ts';
import { depotArguments, type DepotCommand, type DepotResults } from './api/depot.ts';
import { desktopArguments, type DesktopCommand, type DesktopResults } from './api/desktop.ts';
import { importingArguments, type ImportingCommand, type ImportingResults } from './api/importing.ts';
import { placesArguments, type PlacesResults } from './api/places.ts';
import { printingArguments, type PrintingCommand, type PrintingEvents, type PrintingResults } from './api/printing.ts';
import { roadsArguments, type RoadsEvents, type RoadsResults } from './api/roads.ts';
import { runningArguments, type RunningCommand, type RunningResults } from './api/running.ts';
import { safekeepingArguments, type SafekeepingResults } from './api/safekeeping.ts';

export type * from './api/board.ts';
export type * from './api/depot.ts';
export type * from './api/desktop.ts';
export type * from './api/importing.ts';
export type * from './api/places.ts';
export type * from './api/printing.ts';
export type * from './api/roads.ts';
export type * from './api/running.ts';
export type * from './api/safekeeping.ts';

/** Each call's argument. Main parses it before the call's handler sees it. */
export const callArguments = {
  ...boardArguments,
  ...depotArguments,
  ...desktopArguments,
  ...importingArguments,
  ...placesArguments,
  ...printingArguments,
  ...roadsArguments,
  ...runningArguments,
  ...safekeepingArguments,
};

/** Each call's result; `null` where the user closed a dialog or there was nothing to do. */
type CallResults = BoardResults &
  DepotResults &
  DesktopResults &
  ImportingResults &
  PlacesResults &
  PrintingResults &
  RoadsResults &
  RunningResults &
  SafekeepingResults;

export interface Events extends BoardEvents, PrintingEvents, RoadsEvents {
  /** The store has changed, and the change is on disk. A move changes nothing but one day's plan and locks. */
  changed: { isMove: true } | null;
  notice: Notice;
  /** A menu entry was chosen. */
  command: Command;
}

export type CallName = keyof typeof callArguments;
export type CallArgument<Name extends CallName> = z.infer<(typeof callArguments)[Name]>;
export type CallResult<Name extends CallName> = CallResults[Name];
export type Handlers = {
  [Name in CallName]: (argument: CallArgument<Name>) => CallResult<Name> | Promise<CallResult<Name>>;
};
/** The handlers of one area's calls. */
export type HandlersOf<Results> = Pick<Handlers, keyof Results & CallName>;
export type Emit = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void;

/** A failure crosses as a value, so that its message arrives as it was written. */
export type Reply<Value> = { ok: true; value: Value } | { ok: false; message: string };

/** What the preload script puts at `window.waybill`. */
export interface Bridge {
  call<Name extends CallName>(name: Name, argument: CallArgument<Name>): Promise<Reply<CallResult<Name>>>;
  /** The reply as JSON. Text crosses into the page many times faster than thousands of objects do. */
  callForText<Name extends CallName>(name: Name, argument: CallArgument<Name>): Promise<string>;
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): void;
}

export type Page = 'board' | 'orders' | 'fleet' | 'sites' | 'rules' | 'settings';

type FrameCommand = 'undo' | 'redo' | 'previous-day' | 'next-day' | 'today' | `show-${Page}`;
export type Command =
  FrameCommand | BoardCommand | DepotCommand | DesktopCommand | ImportingCommand | PrintingCommand | RunningCommand;

export interface Notice {
  kind: 'info' | 'warning';
  text: string;
}
