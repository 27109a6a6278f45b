import { evaluate, formula, isClosed, plus, toExpression, type Operand } from '../working';
import { Distribution } from './distribution';
import { heaviestOf, weighted } from './tail';

export interface Component {
  readonly weight: Operand;
  readonly severity: Distribution;
}

/** The least or the greatest: picked out if all have values, and otherwise as a formula. */
function extremeOf(which: 'min' | 'max', operands: readonly Operand[]): Operand {
  if (!operands.every((each) => isClosed(toExpression(each))))
    return { kind: 'call', name: which, operands: operands.map(toExpression) };
  return operands.toSorted((a, b) => evaluate(a) - evaluate(b)).at(which === 'min' ? 0 : -1) ?? NaN;
}

export function mixture(components: readonly Component[]): Distribution {
  const mixed = (of: (severity: Distribution) => Operand) =>
    plus(...components.map(({ weight, severity }) => formula`${weight} * ${of(severity)}`));
  const extreme = (which: 'min' | 'max', of: (severity: Distribution) => Operand) =>
    extremeOf(
      which,
      components.map(({ severity }) => of(severity)),
    );
  const trends = () => components.map(({ severity }) => severity.formulas.hazardTrend?.());
  return new Distribution('mixture', {
    support: [extreme('min', (each) => each.from), extreme('max', (each) => each.to)],
    hasMasses: components.some(({ severity }) => severity.formulas.hasMasses),
    density: (x) => mixed((each) => each.density(x)),
    cdf: (x, strict) => mixed((each) => each.cdf(x, strict)),
    survival: (x, strict) => mixed((each) => each.survival(x, strict)),
    tailIndex: extreme('min', (each) => each.tailIndex),
    moment: (k) => (typeof k === 'number' ? mixed((each) => each.moment(k)) : undefined),
    limitedMoment: (k, u) => mixed((each) => each.limitedMoment(k, u)),
    excessMoment: (k, d) => mixed((each) => each.excessMoment(k, d)),
    tail: () =>
      heaviestOf(
        components.map(({ weight, severity }) => weighted(severity.formulas.tail(), weight)),
      ),
    // Mixing keeps a hazard from rising. Of other mixtures nothing general is known.
    hazardTrend: () =>
      trends().includes('decreasing') &&
      trends().every((trend) => trend === 'decreasing' || trend === 'constant') &&
      components.every(({ severity }) => severity.from === 0)
        ? 'decreasing'
        : undefined,
  });
}
