/** Favours a vehicle whose fact `knows` lists the visit's site. */
export default function familiar({ problem }) {
  const known = new Map(problem.vehicles.map((vehicle) => [vehicle.id, new Set(vehicle.facts?.knows)]));
  return {
    features: {
      familiar: ({ visit, vehicle }) => (known.get(vehicle).has(visit.site) ? 1 : 0),
    },
  };
}
