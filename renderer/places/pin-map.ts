/** A small Leaflet map with one pin to drag, and numbered places to choose from. */
import * as leaflet from 'leaflet';
import type { Bounds, Candidate, Position } from '../../main/api.ts';
import { addBaseMap } from './base-map.ts';

export interface PinListeners {
  move(to: Position): void;
  choose(candidate: Candidate): void;
}

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const NUDGE_PIXELS = { plain: 4, shift: 24 };

const latLngOf = ({ lat, lon }: Position): leaflet.LatLng => leaflet.latLng(lat, lon);

export class PinMap {
  readonly #map: leaflet.Map;
  readonly #base: { remove(): void };
  readonly #pin: leaflet.Marker;
  readonly #candidates = leaflet.layerGroup();
  readonly #resizes: ResizeObserver;
  readonly #listeners: PinListeners;
  /** Shows again what was last fitted, until the user moves the map. */
  #refit?: () => void;

  constructor(element: HTMLElement, listeners: PinListeners) {
    this.#listeners = listeners;
    const still = { zoomAnimation: false, fadeAnimation: false };
    this.#map = leaflet
      .map(element, { attributionControl: false, minZoom: 1, maxZoom: 19, zoomSnap: 0.25, ...still })
      .setView([30, 0], 1);
    this.#base = addBaseMap(this.#map);
    this.#candidates.addTo(this.#map);
    this.#pin = leaflet.marker([0, 0], {
      icon: leaflet.divIcon({ className: 'pin', iconSize: [28, 36], iconAnchor: [14, 36] }),
      title: 'Pin: drag it, or move it with the arrow keys',
      draggable: true,
      autoPan: true,
      autoPanPadding: [16, 16],
      zIndexOffset: 1000,
    });
    this.#pin.on('dragend', () => this.#report(this.#pin.getLatLng()));
    this.#pin.on('keydown keyup', (event) => this.#nudge((event as leaflet.LeafletKeyboardEvent).originalEvent));
    this.#map.on('click', ({ latlng }) => !this.#map.hasLayer(this.#pin) && this.#report(latlng));
    this.#map.on('movestart', () => (this.#refit = undefined));
    this.#resizes = new ResizeObserver(() => {
      const refit = this.#refit;
      this.#map.invalidateSize();
      refit?.();
    });
    this.#resizes.observe(element);
  }

  /** Goes to the pin if it is out of sight. */
  setPin(position: Position | undefined): void {
    if (!position) return void this.#pin.remove();
    this.#pin.setLatLng(latLngOf(position)).addTo(this.#map);
    if (!this.#map.getBounds().contains(latLngOf(position))) this.fit([position], 17);
  }

  setCandidates(candidates: Candidate[]): void {
    this.#candidates.clearLayers();
    candidates.forEach((candidate, index) => {
      const icon = leaflet.divIcon({
        className: 'candidate',
        html: String(index + 1),
        iconSize: [20, 20],
        iconAnchor: [10, 4],
      });
      const marker = leaflet.marker(latLngOf(candidate), { icon, title: candidate.label, keyboard: false });
      marker.on('click', () => this.#listeners.choose(candidate)).addTo(this.#candidates);
    });
  }

  fit(positions: Position[], maxZoom: number): void {
    const bounds = leaflet.latLngBounds(positions.map(latLngOf));
    this.#map.fitBounds(bounds, { paddingTopLeft: [48, 72], paddingBottomRight: [28, 28], maxZoom, animate: false });
    this.#refit = () => this.fit(positions, maxZoom);
  }

  fitBounds({ south, west, north, east }: Bounds): void {
    this.fit(
      [
        { lat: south, lon: west },
        { lat: north, lon: east },
      ],
      17,
    );
  }

  pinTheMiddle(): void {
    this.#report(this.#map.getCenter());
  }

  remove(): void {
    this.#resizes.disconnect();
    this.#base.remove();
    this.#map.remove();
  }

  #report(at: leaflet.LatLng): void {
    this.#listeners.move({ lat: at.lat, lon: at.wrap().lng });
  }

  /** A key that is held moves the pin on, and counts as one move. */
  #nudge(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    leaflet.DomEvent.stop(event);
    if (event.type === 'keyup') return this.#report(this.#pin.getLatLng());
    const step = leaflet.point(arrow).multiplyBy(NUDGE_PIXELS[event.shiftKey ? 'shift' : 'plain']);
    this.#pin.setLatLng(this.#map.unproject(this.#map.project(this.#pin.getLatLng()).add(step)));
    this.#map.panInside(this.#pin.getLatLng(), { padding: [40, 40], animate: false });
  }
}
