/** Leaflet pans, zooms and gives the scale; everything on the map is painted on one canvas. */
import * as leaflet from 'leaflet';
import { type Inks, paintScene, type Point, type Target, targetAt } from './map-painter.ts';
import type { Position, Scene } from './map-scene.ts';

const INK_NAMES = ['ground', 'grid', 'surface', 'text', 'muted', 'danger'] as const;

export interface MapListeners {
  click(target: Target | undefined): void;
  hover(target: Target | undefined): void;
}

export class CanvasMap {
  readonly #map: leaflet.Map;
  readonly #canvas: HTMLCanvasElement;
  readonly #resizes: ResizeObserver;
  readonly #darkness = matchMedia('(prefers-color-scheme: dark)');
  #scene: Scene = { lines: [], landmarks: [], markers: [] };
  #targets: Target[] = [];
  #frame = 0;
  /** What the map was fitted to, until the user moves it; it is fitted again when its size changes. */
  #fitted: Position[] | undefined;

  constructor(element: HTMLElement, canvas: HTMLCanvasElement, listeners: MapListeners) {
    this.#canvas = canvas;
    this.#map = leaflet
      .map(element, { attributionControl: false, zoomControl: false, zoomAnimation: false, zoomSnap: 0, maxZoom: 18 })
      .setView([0, 0], 2);
    leaflet.control.scale({ imperial: false }).addTo(this.#map);
    this.#map.on('move zoom', this.#repaint);
    this.#map.on('movestart', () => (this.#fitted = undefined));
    this.#map.on('click', ({ containerPoint }) => listeners.click(targetAt(this.#targets, containerPoint)));
    this.#map.on('mousemove', ({ containerPoint }) => listeners.hover(targetAt(this.#targets, containerPoint)));
    this.#map.on('mouseout movestart', () => listeners.hover(undefined));
    this.#resizes = new ResizeObserver(() => {
      const fitted = this.#fitted;
      this.#map.invalidateSize();
      if (fitted) this.fit(fitted);
      this.#repaint();
    });
    this.#resizes.observe(element);
    this.#darkness.addEventListener('change', this.#repaint);
    void document.fonts.ready.then(this.#repaint);
  }

  show(scene: Scene): void {
    this.#scene = scene;
    this.#repaint();
  }

  fit(positions: Position[]): void {
    if (positions.length === 0) return;
    this.#map.fitBounds(positions, {
      paddingTopLeft: [44, 28],
      paddingBottomRight: [56, 40],
      maxZoom: 15,
      animate: false,
    });
    this.#fitted = positions;
  }

  /** Pans only if the position is out of sight. */
  reveal(position: Position): void {
    if (!this.#map.getBounds().contains(position)) this.#map.panTo(position);
  }

  zoomBy(levels: number): void {
    this.#map.setZoom(this.#map.getZoom() + levels);
  }

  remove(): void {
    this.#resizes.disconnect();
    this.#darkness.removeEventListener('change', this.#repaint);
    this.#map.remove();
    cancelAnimationFrame(this.#frame);
  }

  readonly #repaint = (): void => {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#paint());
  };

  #paint(): void {
    const context = this.#canvas.getContext('2d');
    if (!context || !this.#canvas.isConnected) return;
    const { x: width, y: height } = this.#map.getSize();
    this.#canvas.width = width * devicePixelRatio;
    this.#canvas.height = height * devicePixelRatio;
    context.scale(devicePixelRatio, devicePixelRatio);
    const style = getComputedStyle(this.#canvas);
    const inks = Object.fromEntries(INK_NAMES.map((name) => [name, style.getPropertyValue(`--${name}`)])) as Inks;
    const project = (position: Position): Point => this.#map.latLngToContainerPoint(position);
    const origin = this.#map.layerPointToContainerPoint([0, 0]);
    this.#targets = paintScene(context, this.#scene, { width, height, origin, project }, inks);
  }
}
