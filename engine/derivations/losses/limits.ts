/** The policy limits between which increased limit factors are found. */
import { list, number, type Dimension } from '../../inputs';
import { dottedSeries, formatNumber, members, pathOf, refuse } from '../../working';
import type { Axis, Chart, List, Quantity } from '../../working';

export const LIMITS: Dimension = { title: 'Limit', letter: 'j', first: 1, labels: 'limits' };

export const limitsField = list(
  { ...LIMITS, labels: undefined },
  { label: 'Limits', symbol: 'u_{#}', above: 0, hint: 'From the lowest to the highest.' },
);

export const endFields = {
  fromLimit: number({ label: 'From the limit', symbol: 'u', above: 0 }),
  toLimit: number({ label: 'To the limit', symbol: "u'", above: 0 }),
};

/** The limits as an axis, with the positions of the two that were asked about. */
export function placeLimits(
  limits: List,
  fromLimit: Quantity,
  toLimit: Quantity,
): { axis: Axis; from: number; to: number } {
  const disordered = members(limits.axis).find((j) => limits.value(j) <= limits.value(j - 1));
  if (disordered)
    refuse(limits.path([disordered]), 'Each limit must be higher than the one before it.');
  const labels = Array.from(limits.values, (limit) => formatNumber(limit, 12));
  const positionOf = (limit: Quantity) =>
    limits.values.indexOf(limit.value) + 1 ||
    refuse(
      pathOf(limit),
      `${formatNumber(limit.value, 12)} is not one of the limits. Choose from ${labels.slice(0, 12).join('; ')}.`,
    );
  return { axis: { ...limits.axis, labels }, from: positionOf(fromLimit), to: positionOf(toLimit) };
}

export function ilfChart(limits: List, factors: Readonly<Record<string, List>>): Chart {
  return {
    title: 'Increased limit factors',
    description:
      'Each further unit of cover should cost less than the last, so a consistent curve rises and flattens.',
    x: { title: 'Limit', includeZero: true },
    y: { title: 'Factor' },
    series: Object.entries(factors).map(([name, list]) =>
      dottedSeries(
        name,
        list.filled().map((j) => [limits.value(j), list.value(j)]),
      ),
    ),
  };
}
