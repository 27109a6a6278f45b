/** The distribution of one class of risks, which may be of claim sizes or of claim counts. */
import type { Frequency, Severity } from '../../distributions';
import { variants, type Variant } from '../../inputs';
import { evaluate, formula, type Operand, type Quantity, type Work } from '../../working';
import { COUNT_VARIANTS } from '../models/frequency-input';
import { SEVERITY_VARIANTS } from '../models/severity-input';

export interface ClassModel {
  readonly mean: Operand;
  readonly variance: (mean: Operand) => Operand;
  /** P(X = x), where that is above 0. */
  readonly mass: (x: Quantity) => Operand | undefined;
  /** The density, or for counts the probability, as a formula in any x. */
  readonly law: (x: Operand) => Operand;
  readonly kind: 'counts' | 'continuous' | 'with-masses';
}

export function ofSeverity(severity: Severity): ClassModel {
  const { hasMasses, mass, variance } = severity.formulas;
  return {
    mean: severity.moment(1),
    variance: (mean) =>
      severity.hasMoment(2)
        ? (variance?.() ?? formula`${severity.moment(2)} - ${mean}^2`)
        : Infinity,
    mass(x) {
      const jump =
        hasMasses && (mass?.(x) ?? formula`${severity.cdf(x)} - ${severity.cdf(x, true)}`);
      return jump && evaluate(jump) > 0 ? jump : undefined;
    },
    law: (x) => severity.density(x),
    kind: hasMasses ? 'with-masses' : 'continuous',
  };
}

export function ofFrequency({
  mean,
  variance,
  probability,
  cdf,
  most = Infinity,
}: Frequency): ClassModel {
  const possible = (k: number) =>
    Number.isInteger(k) && k >= 0 && k <= most && (k > 0 || evaluate(cdf(0)) > 0);
  return {
    mean: mean(),
    variance,
    mass: (x) => (possible(x.value) ? probability(x) : undefined),
    law: probability,
    kind: 'counts',
  };
}

type Writer<Model> = (work: Work) => Model;

const adapted = <Model>(
  all: readonly Variant<Writer<Model>>[],
  adapt: (model: Model) => ClassModel,
) =>
  all.map((each): Variant<Writer<ClassModel>> => ({
    ...each,
    build(values, place, subscript) {
      const write = each.build(values, place, subscript);
      return (work) => adapt(write(work));
    },
  }));

export const CLASS_DISTRIBUTIONS = variants('family', 'Family', [
  ...adapted(COUNT_VARIANTS, ({ frequency }) => ofFrequency(frequency)),
  ...adapted(SEVERITY_VARIANTS, ({ severity }) => ofSeverity(severity)),
]);
