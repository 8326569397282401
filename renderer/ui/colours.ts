/** Dark enough for white figures, light enough for a dark window. Red and amber are kept for warnings. */
const PALETTE = [
  '#2f6fdd',
  '#0e8372',
  '#8b55d6',
  '#b95a15',
  '#c43d8f',
  '#4e801b',
  '#147ca4',
  '#8f6b4a',
  '#5a5fc7',
  '#7e7610',
  '#a8566b',
  '#5d7489',
];

const GOLDEN_ANGLE = 137.508;

/** A vehicle's colour, by its place in the day's fleet. */
export function vehicleColour(position: number): string {
  return PALETTE[position] ?? `oklch(0.53 0.13 ${Math.round(position * GOLDEN_ANGLE) % 360})`;
}
