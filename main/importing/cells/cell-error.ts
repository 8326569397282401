/** A cell that cannot be read. The message gives the cause and the cure; whoever reads the row adds the place. */
export class CellError extends Error {}
