/** The object without members that are undefined, an empty list or an empty object, as a document should have it. */
export function withoutBlanks<Value extends object>(value: Value): Value {
  const isBlank = (member: unknown): boolean =>
    member === undefined || (typeof member === 'object' && member !== null && Object.keys(member).length === 0);
  return Object.fromEntries(Object.entries(value).filter(([, member]) => !isBlank(member))) as Value;
}
