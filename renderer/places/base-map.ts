/** The base map under any Leaflet map. It follows the depot's map, light and dark, and the screen's density. */
import * as leaflet from 'leaflet';
import { watch } from 'vue';
import type { MapStatus } from '../../main/api.ts';
import { useMapStatus } from '../roads/map-status.ts';
import './base-map/base-map.css';
import { paletteFor } from './base-map/palette.ts';
import { SheetStore } from './base-map/sheet-store.ts';
import { onPlane } from './base-map/world.ts';
import { ZoomLayer } from './base-map/zoom-layer.ts';

/** Tiles of a zoom further off than this would be a blur, or far too many. */
const MOST_STRETCH_ZOOMS = 2;

/** Shared by every map on the screen. */
let store: SheetStore | undefined;

function storeFor(map: MapStatus['map']): SheetStore | undefined {
  if (!map || store?.id === map.id) return map ? store : undefined;
  const { south, west, north, east } = map.bounds;
  return (store = new SheetStore(map.id, [...onPlane(north, west), ...onPlane(south, east)]));
}

/** `hasOwnTimes` is for a day that brings its own travel times, which are then no estimates. */
export function addBaseMap(map: leaflet.Map, { hasOwnTimes = false } = {}): { remove(): void } {
  const maps = useMapStatus();
  const darkness = matchMedia('(prefers-color-scheme: dark)');
  const credit = leaflet.DomUtil.create('p', 'base-map-credit');
  const control = Object.assign(new leaflet.Control({ position: 'bottomright' }), { onAdd: () => credit }).addTo(map);
  /** The last is the one being painted. */
  let layers: ZoomLayer[] = [];
  let count = 0;
  let density = devicePixelRatio;

  function keep(isKept: (layer: ZoomLayer) => boolean): void {
    for (const layer of layers) if (!isKept(layer)) layer.remove();
    layers = layers.filter(isKept);
  }

  function repaint(): void {
    if (!maps.known || map.getZoom() === undefined) return;
    const palette = paletteFor(darkness.matches);
    const layer = new ZoomLayer(map.getZoom(), storeFor(maps.status.map), palette, ++count);
    for (const old of layers) old.isRetired = true;
    layers.push(layer);
    keep((other) => other === layers[0] || other === layer);
    layer.once('load', () => !layer.isRetired && keep((other) => other === layer));
    layer.on(
      'loading load',
      ({ type }) => !layer.isRetired && credit.toggleAttribute('data-painting', type === 'loading'),
    );
    layer.addTo(map);
    density = devicePixelRatio;
    map.getContainer().style.backgroundColor = palette.ground;
    credit.textContent = creditFor(maps.status.map, hasOwnTimes);
  }

  const dropFarZooms = (): void => keep(({ zoom }) => Math.abs(zoom - map.getZoom()) <= MOST_STRETCH_ZOOMS);
  function follow(): void {
    const last = layers.at(-1);
    if (!last || last.isRetired || last.zoom !== map.getZoom() || density !== devicePixelRatio) repaint();
  }

  const events = { zoom: dropFarZooms, moveend: follow, resize: follow };
  map.on(events);
  darkness.addEventListener('change', repaint);
  const unwatch = watch([() => maps.known, () => maps.status.map?.id], repaint, { immediate: true });
  return {
    remove() {
      unwatch();
      darkness.removeEventListener('change', repaint);
      map.off(events);
      for (const layer of layers) layer.isRetired = true;
      keep(() => false);
      control.remove();
    },
  };
}

function creditFor(map: MapStatus['map'], hasOwnTimes: boolean): string {
  if (map) return map.sample ? 'An invented county' : '© OpenStreetMap contributors';
  return hasOwnTimes ? 'Outlines: Natural Earth' : 'No map yet: travel times are estimates. Add a map in Settings.';
}
