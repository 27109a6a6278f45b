import { bestIn } from '../../../derivations/fitting/scores';
import { barsSeries, labelOf, members, type Chart, type List } from '../../../working';

export function shortfallChart(scores: Readonly<Record<'AIC' | 'SBC', List>>): Chart {
  const { axis } = scores.AIC;
  return {
    title: 'Distance from the best',
    description:
      'How far each model’s score falls short of the best. The preferred model has no bar.',
    x: { title: 'Model', labels: members(axis).map((i) => labelOf(axis, i)) },
    y: { title: 'Shortfall', includeZero: true },
    series: Object.entries(scores).map(([name, score]) => {
      const best = score.value(bestIn(score));
      return barsSeries(
        name,
        members(axis).map((i) => [i - 1, best - score.value(i)]),
      );
    }),
  };
}
