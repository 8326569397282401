import type { Bridge, CallArgument, CallName, CallResult, Events } from '../../main/api.ts';

declare global {
  var waybill: Bridge;
}

/** Calls main. A failure is thrown with a message that is fit to show. */
export async function call<Name extends CallName>(
  name: Name,
  ...[argument]: CallArgument<Name> extends undefined ? [] : [CallArgument<Name>]
): Promise<CallResult<Name>> {
  const reply = await waybill.call(name, argument as CallArgument<Name>);
  if (!reply.ok) throw new Error(reply.message);
  return reply.value;
}

export function on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): void {
  waybill.on(name, listener);
}
