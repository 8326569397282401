/** The markers' parts, each drawn once and then copied: without a graphics card, copying is far quicker than drawing. */
import type { Point } from '../drag/gesture.ts';

export const INK_NAMES = ['ground', 'surface', 'text', 'muted', 'danger', 'caution'] as const;
export type Inks = Record<(typeof INK_NAMES)[number], string>;
export const FONT = '"Inter Variable", sans-serif';

type Pen = OffscreenCanvasRenderingContext2D;

export class Stamps {
  readonly inks: Inks;
  /** Device pixels for each of the page's. */
  readonly ratio: number;
  readonly #canvas: CanvasRenderingContext2D;
  readonly #images = new Map<string, ImageBitmap>();

  constructor(canvas: CanvasRenderingContext2D, inks: Inks, ratio: number) {
    this.#canvas = canvas;
    this.inks = inks;
    this.ratio = ratio;
  }

  stop(at: Point, radius: number, colour: string, isFaded: boolean): void {
    this.#stamp(at, `stop ${radius} ${colour} ${isFaded}`, radius + 2, (pen) => {
      disc(pen, radius + (radius > 4 ? 1.25 : 0.75), this.inks.surface);
      pen.globalAlpha = isFaded ? 0.5 : 1;
      disc(pen, radius, colour);
    });
  }

  unplanned(at: Point, radius: number): void {
    this.#stamp(at, `unplanned ${radius}`, radius + 2, (pen) => {
      disc(pen, radius + 1.25, this.inks.surface);
      disc(pen, radius + 0.25, this.inks.caution);
      disc(pen, radius * 0.6, this.inks.surface);
    });
  }

  halo(at: Point, radius: number, ink: keyof Inks): void {
    this.#stamp(at, `halo ${radius} ${ink}`, radius + 1, (pen) => disc(pen, radius, this.inks[ink]));
  }

  number(at: Point, text: string): void {
    this.#stamp(at, `number ${text}`, 10, (pen) => {
      pen.font = `600 ${text.length > 2 ? 8 : 10}px ${FONT}`;
      pen.textAlign = 'center';
      pen.textBaseline = 'middle';
      pen.fillStyle = '#fff';
      pen.fillText(text, 0, 0.5);
    });
  }

  padlock(at: Point): void {
    this.#stamp(at, 'padlock', 7, (pen) => {
      disc(pen, 6, this.inks.text);
      pen.fillStyle = pen.strokeStyle = this.inks.surface;
      pen.fillRect(-3, -1, 6, 4);
      pen.lineWidth = 1.2;
      pen.beginPath();
      pen.arc(0, -1.5, 1.8, Math.PI, 0);
      pen.stroke();
    });
  }

  warning(at: Point): void {
    this.#stamp(at, 'warning', 7, (pen) => {
      disc(pen, 7, this.inks.surface);
      disc(pen, 6, this.inks.danger);
      pen.fillStyle = this.inks.surface;
      pen.fillRect(-1, -4, 2, 5);
      pen.fillRect(-1, 2, 2, 2);
    });
  }

  #stamp({ x, y }: Point, name: string, reach: number, draw: (pen: Pen) => void): void {
    const { ratio } = this;
    const half = Math.ceil(reach * ratio);
    let image = this.#images.get(name);
    if (!image) {
      const sheet = new OffscreenCanvas(2 * half, 2 * half);
      const pen = sheet.getContext('2d') as Pen;
      pen.setTransform(ratio, 0, 0, ratio, half, half);
      draw(pen);
      this.#images.set(name, (image = sheet.transferToImageBitmap()));
    }
    const side = (2 * half) / ratio;
    const corner = (at: number): number => (Math.round(at * ratio) - half) / ratio;
    this.#canvas.drawImage(image, corner(x), corner(y), side, side);
  }
}

function disc(pen: Pen, radius: number, fill: string): void {
  pen.beginPath();
  pen.arc(0, 0, radius, 0, 2 * Math.PI);
  pen.fillStyle = fill;
  pen.fill();
}
