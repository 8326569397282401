/** Numbers with units, as mappers write them. Each gives `undefined` for text that states no number. */

const KM_PER_MILE = 1.609344;
const TONNES_PER: [RegExp, number][] = [
  [/^kg/, 0.001],
  [/^(lb|pound)/, 0.00045359237],
  [/^(st\b|short)/, 0.90718474],
  [/^(lt\b|long)/, 1.0160469],
];
/** What a limit like `DE:rural` stands for, where countries differ little. */
const ZONE_KMH: [RegExp, number][] = [
  [/^walk$|living_street/, 7],
  [/^none$|motorway/, 130],
  [/nsl_dual|trunk|motorroad|expressway/, 105],
  [/rural|nsl_single|national/, 90],
  [/urban|nsl_restricted/, 50],
];

function numberAndUnit(text: string): [number, string] | undefined {
  const found = /^\s*(\d+(?:[.,]\d+)?)\s*(.*)/.exec(text.toLowerCase().replace(/(?<=\d),(?=\d{3}\b)/g, ''));
  const value = Number(found?.[1].replace(',', '.'));
  return found && value > 0 ? [value, found[2]] : undefined;
}

export function readTonnes(text: string): number | undefined {
  const found = numberAndUnit(text);
  return found && found[0] * (TONNES_PER.find(([unit]) => unit.test(found[1]))?.[1] ?? 1);
}

export function readMetres(text: string): number | undefined {
  const found = numberAndUnit(text);
  if (!found) return undefined;
  const [value, unit] = found;
  const feet = /^(?:['’′]|ft|feet)\s*(\d+(?:\.\d+)?)?/.exec(unit);
  if (feet) return (value * 12 + Number(feet[1] ?? 0)) * 0.0254;
  return unit.startsWith('cm') ? value / 100 : value;
}

export function readKmh(text: string): number | undefined {
  const found = numberAndUnit(text);
  if (found) return found[0] * (found[1].includes('mph') ? KM_PER_MILE : found[1].startsWith('kn') ? 1.852 : 1);
  const zone = /^([a-z]{2}):(?:zone:?)?(\d+)$/i.exec(text);
  if (zone) return Number(zone[2]) * (/GB|UK|US/i.test(zone[1]) ? KM_PER_MILE : 1) || undefined;
  return ZONE_KMH.find(([name]) => name.test(text))?.[1];
}

/** A `duration`: minutes, `HH:MM`, `HH:MM:SS` or `PT1H30M`. */
export function readSeconds(text: string): number | undefined {
  if (/^\d+$/.test(text)) return Number(text) * 60 || undefined;
  const found = /^(\d+):(\d\d)(?::(\d\d))?$/.exec(text) ?? /^PT(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?$/.exec(text);
  return [3600, 60, 1].reduce((sum, unit, index) => sum + unit * Number(found?.[index + 1] ?? 0), 0) || undefined;
}
