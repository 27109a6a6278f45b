import { evaluate, formula, plus, type Operand } from '../working';
import { Severity } from './severity';
import { heaviestOf, weighted } from './tail';

export interface Component {
  readonly weight: Operand;
  readonly severity: Severity;
}

const byValue = (operands: readonly Operand[]) =>
  operands.toSorted((a, b) => evaluate(a) - evaluate(b));

export function mixture(components: readonly Component[]): Severity {
  const mixed = (of: (severity: Severity) => Operand) =>
    plus(...components.map(({ weight, severity }) => formula`${weight} * ${of(severity)}`));
  const sorted = (of: (severity: Severity) => Operand) =>
    byValue(components.map(({ severity }) => of(severity)));
  const trends = components.map(({ severity }) => severity.formulas.hazardTrend?.());
  return new Severity('mixture', {
    support: [sorted((each) => each.from)[0] ?? 0, sorted((each) => each.to).at(-1) ?? Infinity],
    hasMasses: components.some(({ severity }) => severity.formulas.hasMasses),
    density: (x) => mixed((each) => each.density(x)),
    cdf: (x, strict) => mixed((each) => each.cdf(x, strict)),
    survival: (x, strict) => mixed((each) => each.survival(x, strict)),
    tailIndex: sorted((each) => each.tailIndex)[0],
    moment: (k) => (typeof k === 'number' ? mixed((each) => each.moment(k)) : undefined),
    limitedMoment: (k, u) => mixed((each) => each.limitedMoment(k, u)),
    excessMoment: (k, d) => mixed((each) => each.excessMoment(k, d)),
    tail: () =>
      heaviestOf(
        components.map(({ weight, severity }) => weighted(severity.formulas.tail(), weight)),
      ),
    // Mixing keeps a hazard from rising. Of other mixtures nothing general is known.
    hazardTrend: () =>
      trends.includes('decreasing') &&
      trends.every((trend) => trend === 'decreasing' || trend === 'constant') &&
      components.every(({ severity }) => severity.from === 0)
        ? 'decreasing'
        : undefined,
  });
}
