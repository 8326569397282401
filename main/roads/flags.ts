/** What is wrong with a position, as a place to drive to. */
export interface RoadFlag {
  kind: 'outside' | 'far' | 'vans-only';
  /** A few words, like "850 m from a road". */
  label: string;
  /** A sentence that says what follows for travel times. */
  message: string;
}
