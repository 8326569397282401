/**
 * The base map's canvas tiles at one zoom, which may be fractional. Tiles are painted at that very zoom, so that lines
 * and names are sharp, and in short turns between frames, so that panning stays smooth.
 */
import * as leaflet from 'leaflet';
import { LABEL_STYLES } from './label-styles.ts';
import { LABEL_REACH_PIXELS, Lettering } from './lettering.ts';
import { paintLabels, textMeasure } from './paint-labels.ts';
import { type Easel, paintShapes, paintWorld } from './paint-shapes.ts';
import type { Palette } from './palette.ts';
import { type Box, padded, type Sheet } from './sheet.ts';
import type { SheetStore } from './sheet-store.ts';
import { loadWorld } from './world.ts';

const TILE_PIXELS = 256;
/** From here on nothing of the world's outlines is left to see. */
const WORLD_UNTIL_ZOOM = 12.5;

const WORLD = leaflet.latLngBounds([-85, -180], [85, 180]);

let fonts: Promise<unknown> | undefined;

export class ZoomLayer extends leaflet.GridLayer {
  readonly zoom: number;
  /** A layer that another has replaced only stays in sight, stretched, until that one is painted. */
  isRetired = false;
  readonly #store: SheetStore | undefined;
  readonly #palette: Palette;
  readonly #lettering: Lettering;
  #turn: Promise<unknown> = Promise.resolve();
  #turnEnd = 0;
  /** The first view is painted several tiles at a time. What panning brings in is painted one tile to a frame. */
  #turnMs = 8;

  constructor(zoom: number, store: SheetStore | undefined, palette: Palette, zIndex: number) {
    super({
      minNativeZoom: zoom,
      maxNativeZoom: zoom,
      zIndex,
      className: 'base-map',
      updateInterval: 100,
      noWrap: true,
      bounds: WORLD,
    });
    this.zoom = zoom;
    this.#store = store;
    this.#palette = palette;
    this.#lettering = new Lettering(zoom, textMeasure(), store?.box);
    this.once('load', () => (this.#turnMs = 0));
  }

  /** Leaflet would drop every tile at each change of zoom. */
  override getEvents(): Record<string, leaflet.LeafletEventHandlerFn> {
    const { viewprereset, ...events } = super.getEvents?.() ?? {};
    return events;
  }

  protected override createTile({ x, y }: leaflet.Coords, done: leaflet.DoneCallback): HTMLElement {
    const canvas = document.createElement('canvas');
    canvas.width = canvas.height = 1;
    const box = [x, y, x + 1, y + 1].map((edge) => edge / 2 ** this.zoom) as Box;
    this.#paintInTurn(canvas, box).then(
      () => done(undefined, canvas),
      (error) => done(error, canvas),
    );
    return canvas;
  }

  async #paintInTurn(canvas: HTMLCanvasElement, box: Box): Promise<void> {
    if (this.isRetired) return;
    const scale = TILE_PIXELS * 2 ** this.zoom;
    // The sample text brings in the font's files for other alphabets too.
    fonts ??= document.fonts.load(LABEL_STYLES.street.font, 'aőαяạ').catch(() => undefined);
    const [sheets, world] = await Promise.all([
      this.#store?.under(padded(box, LABEL_REACH_PIXELS / scale), this.zoom) ?? new Map<string, Sheet>(),
      this.zoom < WORLD_UNTIL_ZOOM && !this.#isCovered(box) ? loadWorld() : undefined,
      fonts,
    ]);
    const turn = this.#turn.then(async () => {
      if (this.isRetired || !canvas.isConnected) return;
      if (performance.now() >= this.#turnEnd) {
        await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 40 }));
        this.#turnEnd = performance.now() + this.#turnMs;
      }
      this.#lettering.add(world ? new Map([...sheets, ['world', world]]) : sheets);
      canvas.width = canvas.height = Math.round(TILE_PIXELS * devicePixelRatio);
      const context = canvas.getContext('2d', { alpha: false }) as CanvasRenderingContext2D;
      context.scale(canvas.width / TILE_PIXELS, canvas.width / TILE_PIXELS);
      this.#paint({ context, box, scale, zoom: this.zoom, palette: this.#palette }, [...sheets.values()], world);
    });
    this.#turn = turn.catch(console.error);
    await turn;
  }

  /** Whether the map hides all that the world would show here, its names included. */
  #isCovered(box: Box): boolean {
    const covered = this.#store?.box;
    if (!covered || this.zoom < LABEL_STYLES.country.zooms[1]) return false;
    return box[0] >= covered[0] && box[1] >= covered[1] && box[2] <= covered[2] && box[3] <= covered[3];
  }

  #paint(easel: Easel, sheets: Sheet[], world: Sheet | undefined): void {
    const { context, box, scale, palette } = easel;
    const covered = sheets.length > 0 ? this.#store?.box : undefined;
    if (!this.#isCovered(box)) paintWorld(easel, world, this.#store ? palette.outside : palette.ground);
    if (covered) {
      const [west, north, east, south] = covered.map((edge, side) =>
        Math.max(-2, Math.min(TILE_PIXELS + 2, Math.round((edge - box[side % 2]) * scale))),
      );
      const area = new Path2D();
      area.rect(west, north, east - west, south - north);
      context.save();
      context.clip(area);
      context.fillStyle = palette.ground;
      context.fill(area);
      paintShapes(easel, sheets);
      context.restore();
    }
    paintLabels(easel, this.#lettering);
  }
}
