import type { Lettering, Measure } from './lettering.ts';
import type { Easel } from './paint-shapes.ts';
import { type Box, padded } from './sheet.ts';

const HALO_PIXELS = 3;

export function textMeasure(): Measure {
  const context = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  const widths = new Map<string, number>();
  let current = '';
  return (text, font) => {
    const known = widths.get(font + text);
    if (known !== undefined) return known;
    if (font !== current) context.font = current = font;
    const { width } = context.measureText(text);
    widths.set(font + text, width);
    return width;
  };
}

export function paintLabels({ context, box, scale, palette }: Easel, lettering: Lettering): void {
  const pixels = box.map((edge) => edge * scale) as Box;
  const upright = context.getTransform();
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  context.lineWidth = HALO_PIXELS;
  context.strokeStyle = palette.halo;
  context.setLineDash([]);
  for (const { style, runs } of lettering.within(padded(pixels, 2 * HALO_PIXELS))) {
    context.font = style.font;
    context.fillStyle = palette[style.colour];
    // Every halo first, or a letter's would cover its neighbour.
    for (const paint of ['strokeText', 'fillText'] as const) {
      for (const { text, x, y, angle } of runs) {
        context.translate(x - pixels[0], y - pixels[1]);
        context.rotate(angle);
        context[paint](text, 0, 0.5);
        context.setTransform(upright);
      }
    }
  }
}
