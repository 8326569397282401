/** The object without members that are undefined, an empty list or an empty object, as a document should have it. */
export function withoutBlanks<Value extends object>(value: Value): Value {
  const filled: Partial<Value> = {};
  for (const key in value) {
    const member = value[key];
    const isEmpty = typeof member === 'object' && member !== null && Object.keys(member).length === 0;
    if (member !== undefined && !isEmpty) filled[key] = member;
  }
  return filled as Value;
}
