import { InputError } from '../../../solver/format/input-error.ts';
import { readProblem } from '../../../solver/format/read-problem.ts';

/** The message with which `read` refuses the input, or nothing if it takes it. Any other error is thrown. */
export function refusal(input: unknown, read: (input: unknown) => unknown = readProblem): string | undefined {
  try {
    read(input);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  return undefined;
}
