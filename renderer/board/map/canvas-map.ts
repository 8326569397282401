/**
 * Leaflet pans, zooms and gives the scale; routes and stops are painted on one canvas. It is larger than the map and
 * slides with it, so a pan paints nothing until the canvas's edge comes near.
 */
import * as leaflet from 'leaflet';
import type { Point } from '../drag/gesture.ts';
import type { Leg } from './legs.ts';
import { paintScene } from './painter.ts';
import { type Frame, MARGIN, toPixel, toPlane } from './plane.ts';
import type { Landmark, Line, Marker, Scene } from './scene.ts';
import { legAt, type Spot, spotAt, spotsBetween, spotsOf } from './spots.ts';
import { INK_NAMES, type Inks, Stamps } from './stamps.ts';

const EQUATOR_METRES = 2 * Math.PI * 6_378_137;
const LANDMARK_NAMES = { depot: 'Depot', meeting: 'Meeting place' };

const latLngOf = ({ x, y }: Point): leaflet.LatLng => leaflet.CRS.EPSG3857.unproject(leaflet.point(x, y));

export class CanvasMap {
  readonly leaflet: leaflet.Map;
  readonly #canvas = document.createElement('canvas');
  readonly #landmarks = leaflet.layerGroup();
  readonly #resizes: ResizeObserver;
  readonly #darkness = matchMedia('(prefers-color-scheme: dark)');
  #scene: Scene = { lines: [], landmarks: [], markers: [] };
  #description = '';
  #stamps: Stamps | undefined;
  /** What was last painted, and where. */
  #painted: { frame: Frame; spots: Spot[]; lines: Line[] } | undefined;
  #request = 0;
  /** What the map was fitted to, until the user moves it; it is fitted again when its size changes. */
  #fitted: { points: Point[]; isWhole: boolean } | undefined;

  constructor(element: HTMLElement) {
    this.leaflet = leaflet
      .map(element, {
        attributionControl: false,
        zoomControl: false,
        boxZoom: false,
        zoomAnimation: false,
        fadeAnimation: false,
        zoomSnap: 0,
        minZoom: 1,
        wheelPxPerZoomLevel: 90,
      })
      .setView([0, 0], 2);
    this.#canvas.role = 'img';
    this.leaflet.getPanes().overlayPane.append(this.#canvas);
    this.#landmarks.addTo(this.leaflet);
    this.leaflet.on('viewreset zoom', this.#repaint);
    this.leaflet.on('move', () => this.#sparePixels() < 0 && this.#repaint());
    this.leaflet.on('moveend', () => this.#sparePixels() < MARGIN / 2 && this.#repaint());
    this.leaflet.on('movestart', () => (this.#fitted = undefined));
    this.#resizes = new ResizeObserver(() => {
      const fitted = this.#fitted;
      this.leaflet.invalidateSize();
      if (fitted) this.fit(fitted.points, fitted.isWhole);
      this.#repaint();
    });
    this.#resizes.observe(element);
    this.#darkness.addEventListener('change', this.#restyle);
    document.fonts.addEventListener('loadingdone', this.#restyle);
  }

  /** `description` is what a screen reader says of the picture. */
  show(scene: Scene, description: string): void {
    if (scene.landmarks !== this.#scene.landmarks) this.#placeLandmarks(scene.landmarks);
    [this.#scene, this.#description] = [scene, description];
    this.#repaint();
  }

  get isFittedWhole(): boolean {
    return this.#fitted?.isWhole ?? false;
  }

  /** What is in sight now. */
  get frame(): Frame {
    const { x: width, y: height } = this.leaflet.getSize();
    const pixelsPerMetre = (256 * 2 ** this.leaflet.getZoom()) / EQUATOR_METRES;
    const corner = this.leaflet.getPixelBounds().getTopLeft();
    const [west, north] = [
      corner.x / pixelsPerMetre - EQUATOR_METRES / 2,
      EQUATOR_METRES / 2 - corner.y / pixelsPerMetre,
    ];
    return { west, north, pixelsPerMetre, width, height };
  }

  /** `isWhole` says that the points are all that the day has. */
  fit(points: Point[], isWhole = false): void {
    if (points.length === 0) return;
    const { min, max } = leaflet.bounds(points.map(({ x, y }) => leaflet.point(x, y)));
    if (!min || !max) return;
    this.leaflet.fitBounds(leaflet.latLngBounds(latLngOf(min), latLngOf(max)), {
      paddingTopLeft: [32, 28],
      paddingBottomRight: [56, 36],
      maxZoom: min.equals(max) ? 15 : this.leaflet.getMaxZoom() - 2,
      animate: false,
    });
    this.#fitted = { points, isWhole };
  }

  isInSight(point: Point): boolean {
    const { frame } = this;
    const { x, y } = toPixel(frame, point);
    return x >= 0 && y >= 0 && x <= frame.width && y <= frame.height;
  }

  centre(point: Point): void {
    this.leaflet.panTo(latLngOf(point));
  }

  /** Points are in the window's pixels, here and below. */
  markerAt(point: Point, slack: number): Marker | undefined {
    return this.#painted && spotAt(this.#painted.spots, this.#onCanvas(point), slack)?.marker;
  }

  legAt(point: Point): { line: Line; leg: Leg } | undefined {
    return this.#painted && legAt(this.#painted.lines, this.#painted.frame, this.#onCanvas(point));
  }

  markersBetween(a: Point, b: Point): Marker[] {
    return spotsBetween(this.#painted?.spots ?? [], this.#onCanvas(a), this.#onCanvas(b)).map(({ marker }) => marker);
  }

  remove(): void {
    this.#resizes.disconnect();
    this.#darkness.removeEventListener('change', this.#restyle);
    document.fonts.removeEventListener('loadingdone', this.#restyle);
    this.leaflet.remove();
    cancelAnimationFrame(this.#request);
  }

  #onCanvas({ x, y }: Point): Point {
    const { left, top } = this.leaflet.getContainer().getBoundingClientRect();
    const { frame } = this;
    return toPixel(this.#painted?.frame ?? frame, toPlane(frame, { x: x - left, y: y - top }));
  }

  /** How far the map can slide before the canvas's edge shows. */
  #sparePixels(): number {
    if (!this.#painted) return 0;
    const { x, y } = toPixel(this.#painted.frame, toPlane(this.frame, { x: 0, y: 0 }));
    return MARGIN - Math.max(Math.abs(x - MARGIN), Math.abs(y - MARGIN));
  }

  #placeLandmarks(landmarks: Landmark[]): void {
    this.#landmarks.clearLayers();
    for (const { point, kind, name } of landmarks) {
      const shape = Object.assign(document.createElement('span'), { role: 'img', className: kind });
      shape.ariaLabel = `${LANDMARK_NAMES[kind]}: ${name}`;
      const icon = leaflet.divIcon({ html: shape, className: 'landmark', iconSize: [16, 16] });
      leaflet.marker(latLngOf(point), { icon, interactive: false, keyboard: false }).addTo(this.#landmarks);
    }
  }

  readonly #restyle = (): void => {
    this.#stamps = undefined;
    this.#repaint();
  };

  readonly #repaint = (): void => {
    this.#request ||= requestAnimationFrame(() => {
      this.#request = 0;
      this.#paint();
    });
  };

  #paint(): void {
    const canvas = this.#canvas;
    const context = canvas.getContext('2d');
    if (!context || !canvas.isConnected) return;
    const sight = this.frame;
    const { x: west, y: north } = toPlane(sight, { x: -MARGIN, y: -MARGIN });
    const frame = { ...sight, west, north, width: sight.width + 2 * MARGIN, height: sight.height + 2 * MARGIN };
    const [width, height] = [frame.width, frame.height].map((pixels) => Math.round(pixels * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, { width, height });
      Object.assign(canvas.style, { width: `${frame.width}px`, height: `${frame.height}px` });
    }
    leaflet.DomUtil.setPosition(canvas, this.leaflet.containerPointToLayerPoint([-MARGIN, -MARGIN]));
    if (this.#stamps?.ratio !== devicePixelRatio) {
      const style = getComputedStyle(canvas);
      const inks = Object.fromEntries(INK_NAMES.map((name) => [name, style.getPropertyValue(`--${name}`)])) as Inks;
      this.#stamps = new Stamps(context, inks, devicePixelRatio);
    }
    const spots = spotsOf(
      this.#scene.markers,
      frame,
      this.#scene.landmarks.map(({ point }) => point),
    );
    paintScene(context, this.#scene, spots, frame, this.#stamps);
    this.#painted = { frame, spots, lines: this.#scene.lines };
    canvas.ariaLabel = this.#description;
  }
}
