import type { ExcessTail } from '../../../derivations/extremes/excess-tail';
import { meanExcessPlot } from '../../../derivations/extremes/mean-excess-plot';
import { returnLevelChart } from '../../../derivations/extremes/return-levels';
import type { Fitted } from '../../../derivations/fitting/model';
import { marginOf, type Precision } from '../../../derivations/fitting/precision';
import { curveOf } from '../../../derivations/models/curves';
import type { Distribution } from '../../../distributions';
import { formula, thinned, type Chart, type List, type Quantity } from '../../../working';

export function thresholdPlot(
  ordered: List,
  threshold: Quantity,
  excess: Distribution,
): Chart | undefined {
  const plot = meanExcessPlot(ordered, (_, to) =>
    to > threshold.value
      ? curveOf((x) => excess.meanExcess(formula`${x} - ${threshold}`), [threshold.value, to])
      : [],
  );
  return plot && { ...plot, marker: { x: threshold.value, label: 'u' }, picks: 'threshold' };
}

export function returnLevels(
  { threshold, exceedance }: ExcessTail,
  excesses: List,
  fitted: Fitted,
  precision?: Precision,
): Chart {
  const n = excesses.axis.count;
  const once = (period: number) => (excess: Distribution) =>
    formula`${threshold} + ${excess.quantile(formula`1 - 1 / (${period} * ${exceedance})`)}`;
  return returnLevelChart({
    unit: 'claims',
    levelAt: (period) => once(period)(fitted.severity),
    marginAt: precision && ((period) => marginOf(fitted, precision, once(period))),
    observed: thinned(1, n).map((j) => [
      (n + 1) / (n + 1 - j) / exceedance.value,
      threshold.value + excesses.value(j),
    ]),
  });
}
