let pen: OffscreenCanvasRenderingContext2D | null | undefined;

/** How wide a text is in the timelines' type. */
export function textWidth(text: string, pixels = 10): number {
  pen ??= new OffscreenCanvas(1, 1).getContext('2d');
  if (!pen) return text.length * pixels;
  pen.font = `600 ${pixels}px "Inter Variable", system-ui, sans-serif`;
  return Math.ceil(pen.measureText(text).width);
}

/** The room that the longest of these names needs beside `extra` pixels, within limits. */
export function columnWidth(names: Iterable<string>, extra: number, most: number): number {
  return Math.min([...names].reduce((widest, name) => Math.max(widest, textWidth(name, 12)), 40) + extra, most);
}
