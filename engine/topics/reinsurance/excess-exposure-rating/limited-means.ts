/** E[X ∧ u] at the limits that a layer needs, from a distribution or a table of factors. */
import type { Distribution } from '../../../distributions';
import { formatNumber, formula, members, refuse, tex } from '../../../working';
import type { List, Work } from '../../../working';

export function limitedMeans(work: Work, severity: Distribution, limits: List): List {
  if (limits.values.includes(Infinity) && !severity.hasMoment(1)) {
    refuse('bands', `This ${severity.name} has no finite mean, so every policy needs a limit.`);
  }
  return work.list('limitedMeans', limits.axis, {
    title: 'Limited mean at each limit',
    column: 'Limited mean',
    symbol: 'E_{#}',
    definition: tex`E[X \wedge u]`,
    is: (k) => severity.limitedMoment(1, limits.at(k)),
  });
}

/** Increased limits factors are limited means on another scale, so they serve in the same ratios. */
export function interpolatedFactors(
  work: Work,
  { limit, factor }: Record<'limit' | 'factor', List>,
  limits: List,
): List {
  const rows = members(limit.axis);
  const disordered = rows.find(
    (m) => limit.value(m) <= limit.value(m - 1) || factor.value(m) < factor.value(m - 1),
  );
  if (disordered)
    refuse(
      limit.path([disordered]),
      'Each limit must be above the one before, and its factor no lower.',
    );
  const between = limits.values.find((u) => u > 0 && !limit.values.includes(u));
  if (between !== undefined)
    work.warn(
      `The table has no factor at ${formatNumber(between)}, so it is interpolated in a straight line.`,
      limit.path(),
    );

  const about = {
    title: 'Increased limits factor at each limit',
    column: 'ILF',
    symbol: 'E_{#}',
    why: 'The factors are proportional to the limited means.',
  };
  return work.list('limitedMeans', limits.axis, {
    ...about,
    is: (k) => {
      const u = limits.value(k);
      if (u === 0) return 0;
      const m = rows.find((row) => limit.value(row) >= u);
      if (m === undefined)
        refuse(
          limit.path(),
          `The table stops short of ${formatNumber(u)}. Add a row that reaches it.`,
        );
      if (limit.value(m) === u) return factor.at(m);
      if (m === 1) return formula`${factor.at(1)} * (${limits.at(k)} / ${limit.at(1)})`;
      const along = formula`(${limits.at(k)} - ${limit.at(m - 1)}) / (${limit.at(m)} - ${limit.at(m - 1)})`;
      return formula`${factor.at(m - 1)} + ${along} * (${factor.at(m)} - ${factor.at(m - 1)})`;
    },
  });
}
