import type { LabelKind } from '../../../main/api.ts';
import type { Palette } from './palette.ts';

export interface LabelStyle {
  /** Between these zooms it is shown. */
  zooms: [from: number, to: number];
  pixels: number;
  font: string;
  colour: keyof Palette;
  /** Pixels kept clear around it. */
  room: number;
}

function style(
  zooms: LabelStyle['zooms'],
  pixels: number,
  face: string,
  colour: keyof Palette,
  room: number,
): LabelStyle {
  return { zooms, pixels, font: `${face} ${pixels}px 'Inter Variable', system-ui, sans-serif`, colour, room };
}

/** Of two labels that would collide, the one whose kind comes first here stays. */
export const LABEL_STYLES: Record<LabelKind, LabelStyle> = {
  city: style([6, 15.5], 15, '600', 'placeText', 10),
  town: style([8, 16], 13, '550', 'placeText', 10),
  country: style([0, 9], 12, '500', 'faintText', 6),
  village: style([9.3, 16], 12, '500', 'placeText', 8),
  suburb: style([12.8, 16.5], 11, '500', 'text', 8),
  hamlet: style([13.3, 17], 11, '400', 'text', 8),
  lake: style([12, 20], 11, 'italic 400', 'waterText', 4),
  river: style([12, 20], 11, 'italic 400', 'waterText', 2),
  'main road': style([13.8, 20], 10.5, '500', 'text', 2),
  street: style([15, 20], 10, '400', 'text', 1),
  park: style([15, 20], 10.5, 'italic 400', 'parkText', 3),
  stream: style([15, 20], 10, 'italic 400', 'waterText', 2),
  number: style([17, 20], 9.5, '400', 'faintText', 1),
};
