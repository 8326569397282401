/** Input that cannot be used. The message names the place and the cause, and is fit to show as it is. */
export class InputError extends Error {
  override readonly name = 'InputError';
}
