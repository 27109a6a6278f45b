/** A family's parameters, from its mean and its variance. */
import { scalesByTheta } from '../../distributions';
import { formula, simplified, toExpression, type Expression } from '../../working';
import { ONE, quotientOf } from '../model/arithmetic';
import { isCountFamily } from '../model/hull';
import { isRandom, RandomVariable, valueOf, type LawOf } from '../model/variable';
import { withFigures } from '../planner/tidy';
import { fail, type Place } from '../syntax/fault';
import { solutionsOf } from '../unknowns/solve';
import { shown, type Context } from './context';
import { checkParameter } from './parameters';

type Values = Readonly<Record<string, Expression>>;
type AnyFamily = LawOf<'family'>['family'];

export interface Spread {
  readonly mean?: Expression;
  readonly variance?: Expression;
  readonly deviation?: Expression;
}

const FROM_BOTH: Readonly<
  Record<string, (mean: Expression, variance: Expression, named: Naming) => Values>
> = {
  gamma: (m, v) => ({ alpha: formula`${m}^2 / ${v}`, theta: formula`${v} / ${m}` }),
  'negative-binomial': (m, v) => ({
    r: formula`${m}^2 / (${v} - ${m})`,
    beta: formula`${v} / ${m} - 1`,
  }),
  binomial: (m, v) => ({ m: formula`${m}^2 / (${m} - ${v})`, q: formula`1 - ${v} / ${m}` }),
  uniform: (m, v) => ({ a: formula`${m} - sqrt(3 * ${v})`, b: formula`${m} + sqrt(3 * ${v})` }),
  pareto(m, v, named) {
    const alpha = named('alpha', formula`2 * ${v} / (${v} - ${m}^2)`);
    return { alpha, theta: formula`${m} * (${alpha} - 1)` };
  },
  lognormal(m, v, named) {
    const sigma = named('sigma', formula`sqrt(ln(1 + ${v} / ${m}^2))`);
    return { mu: formula`ln(${m}) - ${sigma}^2 / 2`, sigma };
  },
};

/** Makes a step of a parameter. */
type Naming = (name: string, value: Expression) => Expression;

function fromMean(
  family: AnyFamily,
  name: string,
  known: Values,
  mean: Expression,
): Expression | undefined {
  if (family.id === 'normal' && name === 'mu') return mean;
  if (family.id === 'lognormal' && name === 'mu')
    return formula`ln(${mean}) - ${known.sigma ?? NaN}^2 / 2`;
  const isFactor = isCountFamily(family)
    ? family.id !== 'logarithmic'
    : name === 'theta' && scalesByTheta(family);
  if (!isFactor) return undefined;
  return quotientOf(mean, simplified(family.with({ ...known, [name]: ONE }).mean()));
}

function inClosedForm(
  family: AnyFamily,
  known: Values,
  missing: readonly string[],
  spread: Spread,
  named: Naming,
): Values | undefined {
  const { mean, variance, deviation } = spread;
  const [name = '', second] = missing;
  const sigma = deviation ?? (variance && formula`sqrt(${variance})`);
  if (family.id === 'normal' && sigma && (mean ?? known.mu) && !known.sigma)
    return { mu: mean ?? known.mu ?? ONE, sigma };
  if (second) return mean && variance && FROM_BOTH[family.id]?.(mean, variance, named);
  const only = mean && fromMean(family, name, known, mean);
  return only && { [name]: only };
}

export function byMoments(
  context: Context,
  family: AnyFamily,
  known: Values,
  spread: Spread,
  named: Naming,
  symbols: (name: string) => string,
  owner: string,
  place: Place,
): Values {
  const missing = Object.keys(family.parameters).filter((name) => !known[name]);
  const { mean, variance } = spread;
  const facts = [mean, variance].filter((each) => each !== undefined);
  if (facts.length !== missing.length)
    fail(
      place,
      `The ${family.title} needs ${Object.keys(family.parameters).length} figures, and this gives ${Object.keys(known).length + facts.length}.`,
    );
  const direct = inClosedForm(family, known, missing, spread, named);
  if (direct) return direct;
  if ([...facts, ...Object.values(known)].some(isRandom))
    fail(place, `Give the ${family.title} by its parameters, since they are random.`);

  const { planner } = context;
  const { solutions } = solutionsOf(planner, {
    unknowns: missing.map((name) => ({
      name,
      symbol: symbols(name),
      hull: { low: -Infinity, high: Infinity, span: NaN },
    })),
    sizes: facts.map((each) => Math.abs(planner.pinned(each))),
    build(found) {
      const values = {
        ...known,
        ...Object.fromEntries(missing.map((name, at) => [name, found[at] ?? toExpression(NaN)])),
      };
      for (const name of missing)
        checkParameter(context, name, { family, values, isModified: false }, place);
      const variable = new RandomVariable(owner, { kind: 'family', family, parameters: values });
      return [
        mean && { left: planner.mean(variable), right: withFigures(mean) },
        variance && { left: planner.variance(variable), right: withFigures(variance) },
      ].filter((each) => each !== undefined);
    },
  });
  const [only, another] = solutions;
  if (!only || another) refuseMoments(family, spread, place, another !== undefined);
  return Object.fromEntries(missing.map((name, at) => [name, only[at] ?? ONE]));
}

export function refuseMoments(
  family: AnyFamily,
  { mean, variance }: Spread,
  place: Place,
  areSeveral = false,
): never {
  const figures = [mean && `mean ${shown(mean)}`, variance && `variance ${shown(variance)}`]
    .filter(Boolean)
    .join(' and ');
  const isLight =
    family.id === 'pareto' && mean && variance && valueOf(variance) <= valueOf(mean) ** 2;
  const advice = isLight ? ' Its variance must exceed the square of its mean.' : '';
  fail(place, `${areSeveral ? 'More than one' : 'No'} ${family.title} has ${figures}.${advice}`);
}
