/** A vehicle leaves some sites by a weak bridge, with no more on board than the site's fact `bridgeKg`. */
export default function weakBridge({ problem, visits }) {
  const limits = new Map(problem.sites.map((site) => [site.id, site.facts?.bridgeKg]));
  const limited = visits.filter((visit) => limits.get(visit.site) !== undefined);
  return {
    propagators: limited.map((visit) => ({
      name: `Weak bridge at ${visit.site}`,
      watches: [visit],
      propagate() {
        if (visit.next?.site !== visit.site) visit.loadAtMost('kg', limits.get(visit.site));
      },
    })),
  };
}
