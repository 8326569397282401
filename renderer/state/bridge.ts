import type { Bridge, CallArgument, CallName, CallResult, Events, Reply } from '../../main/api.ts';

declare global {
  var waybill: Bridge;
}

/** Calls whose results are large, and plain JSON. A result that is as it was the last time is the very same object. */
const LARGE = new Map<CallName, { text?: string; reply?: Reply<unknown> }>([
  ['getDay', {}],
  ['getDepot', {}],
  ['getDayRecords', {}],
]);

async function ask<Name extends CallName>(name: Name, argument: CallArgument<Name>): Promise<Reply<CallResult<Name>>> {
  const last = LARGE.get(name);
  if (!last) return waybill.call(name, argument);
  const text = await waybill.callForText(name, argument);
  if (text !== last.text) [last.text, last.reply] = [text, JSON.parse(text)];
  return last.reply as Reply<CallResult<Name>>;
}

/** Calls main. A failure is thrown with a message that is fit to show. */
export async function call<Name extends CallName>(
  name: Name,
  ...[argument]: CallArgument<Name> extends undefined ? [] : [CallArgument<Name>]
): Promise<CallResult<Name>> {
  const reply = await ask(name, argument as CallArgument<Name>);
  if (!reply.ok) throw new Error(reply.message);
  return reply.value;
}

export function on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): void {
  waybill.on(name, listener);
}
