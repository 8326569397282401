import { encode } from 'uqr';
import type { Site } from '../../solver/index.ts';
import { html, type Content } from './html.ts';

/** A QR code that opens the site in a phone's map. Nothing for a site without latitude and longitude. */
export function geoCode(site: Site | undefined): Content {
  if (site?.lat === undefined || site.lon === undefined) return undefined;
  const link = `geo:${site.lat.toFixed(5)},${site.lon.toFixed(5)}`;
  const { data, size } = encode(link, { ecc: 'M', border: 3 });
  const runs = data.flatMap((row, y) =>
    [...row.map(Number).join('').matchAll(/1+/g)].map(
      (run) => `M${run.index} ${y}h${run[0].length}v1h-${run[0].length}z`,
    ),
  );
  return html`<svg
    class="code"
    viewBox="0 0 ${size} ${size}"
    role="img"
    aria-label="${link}"
    shape-rendering="crispEdges"
  >
    <path d="${runs.join('')}" />
  </svg>`;
}
