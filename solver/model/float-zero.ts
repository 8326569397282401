/**
 * The zero that a much-read field begins with if it will hold fractions. The engine lays out a plain 0 as a whole
 * number, and at the first fraction throws away all the code that it has compiled for the class.
 */
export const FLOAT_ZERO = -0;
