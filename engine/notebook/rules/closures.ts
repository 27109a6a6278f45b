/** The family of something made from variables, where it is known to have one. */
import * as families from '../../distributions';
import { isLiteral } from '../../expression/expression';
import { formula, toExpression, type Expression, type Operand } from '../../working';
import { ONE, powerOf, productOf, quotientOf, totalOf } from '../model/arithmetic';
import { hullOf, isCountFamily, isWhole } from '../model/hull';
import { keyOf } from '../model/keys';
import { bodyOf, termsOf } from '../model/terms';
import {
  areIndependent,
  isKnown,
  isRandom,
  isRoot,
  lineageOf,
  RandomVariable,
} from '../model/variable';
import type { LawOf } from '../model/variable';
import type { Planner } from '../planner/planner';
import { areIdentical } from '../planner/trail';
import { independentGroups } from './linearity';
import { hasLaw, type Having } from './subject';

type Parameters = Readonly<Record<string, Expression>>;

export interface Closure {
  readonly law: LawOf<'family'>;
  /** Why it has that family. There are none for a variable that was given it. */
  readonly reasons: readonly string[];
}

function closure(
  family: LawOf<'family'>['family'],
  values: Readonly<Record<string, Operand | undefined>>,
  reason: string,
  ...from: readonly Closure[]
): Closure {
  const entries = Object.entries(values).map(([name, value]) => [name, toExpression(value ?? NaN)]);
  const law = {
    kind: 'family',
    family,
    parameters: Object.fromEntries(entries) as Parameters,
  } as const;
  return { law, reasons: [...new Set([...from.flatMap(({ reasons }) => reasons), reason])] };
}

/** A parameter that had to be worked out is a step of its own. */
export function parameterStep(planner: Planner, owner: string, symbol: string, value: Expression) {
  if (value.kind === 'reference' || value.kind === 'literal' || value.kind === 'variable')
    return value;
  return planner.step('parameter', `${symbol}_{${owner}}`, {
    title: 'A parameter of the new distribution',
    is: value,
  });
}

/** An exponential is a gamma, and a geometric is a negative binomial. */
function widened({ law: { family, parameters } }: Closure): [string, Parameters] {
  if (family.id === 'exponential') return ['gamma', { alpha: ONE, ...parameters }];
  if (family.id === 'geometric') return ['negative-binomial', { r: ONE, ...parameters }];
  return [family.id, parameters];
}

/** The family of a sum, the parameter that adds up, and the one that its terms must share. */
const ADDITIVE: Readonly<Record<string, readonly [LawOf<'family'>['family'], string, string?]>> = {
  gamma: [families.gamma, 'alpha', 'theta'],
  poisson: [families.poisson, 'lambda'],
  binomial: [families.binomial, 'm', 'q'],
  'negative-binomial': [families.negativeBinomial, 'r', 'beta'],
};

function summed(parts: readonly Closure[], copies: Expression = ONE): Closure | undefined {
  const all = parts.map(widened);
  const [id = '', first = {}] = all[0] ?? [];
  if (all.some(([each]) => each !== id)) return undefined;
  const total = (of: (parameters: Parameters) => Operand | undefined) =>
    productOf(copies, totalOf(all.map(([, parameters]) => of(parameters) ?? NaN)));
  if (id === 'normal') {
    const sigma = formula`sqrt(${total((each) => powerOf(each.sigma ?? NaN, 2))})`;
    const reason = 'Independent normals add to a normal: the means add, and so do the variances.';
    return closure(families.normal, { mu: total(({ mu }) => mu), sigma }, reason, ...parts);
  }
  const [family, adding = '', shared] = ADDITIVE[id] ?? [];
  const differs = (name: string) =>
    all.some(([, each]) => !areIdentical(each[name] ?? 0, first[name] ?? 0));
  if (!family || (shared && differs(shared))) return undefined;
  const name = families.familyName(family);
  const sharing = shared ? ` with one $${family.parameters[shared]?.symbol}$` : '';
  const reason = `A sum of independent ${name} variables${sharing} is ${name}.`;
  return closure(family, { ...first, [adding]: total((each) => each[adding]) }, reason, ...parts);
}

function scaled(planner: Planner, inner: Closure, factor: Expression, shift: Expression) {
  const { family, parameters } = inner.law;
  if (isLiteral(factor, 1) && isLiteral(shift, 0)) return inner;
  if (isCountFamily(family) || planner.decide(factor, '=', 0)) return undefined;
  const moved = (name: string) => totalOf([productOf(factor, parameters[name] ?? NaN), shift]);
  if (family.id === 'normal') {
    const sigma = productOf(
      planner.decide(0, '<', factor) ? 1 : -1,
      factor,
      parameters.sigma ?? NaN,
    );
    return closure(
      family,
      { mu: moved('mu'), sigma },
      'A linear function of a normal is normal.',
      inner,
    );
  }
  if (!isLiteral(shift, 0) || planner.decide(factor, '<', 0)) return undefined;
  const reason = (how: string) => `A multiple of it keeps its family: ${how}.`;
  if (family.id === 'uniform')
    return closure(
      family,
      { a: moved('a'), b: moved('b') },
      reason('both ends are multiplied'),
      inner,
    );
  if (family.id === 'lognormal') {
    const mu = formula`${parameters.mu ?? NaN} + ln(${factor})`;
    return closure(
      family,
      { ...parameters, mu },
      reason('its logarithm is added to $\\mu$'),
      inner,
    );
  }
  if (!families.scalesByTheta(family)) return undefined;
  return closure(
    family,
    { ...parameters, theta: moved('theta') },
    reason('$\\theta$ is a scale'),
    inner,
  );
}

const RECIPROCALS: Readonly<Record<string, families.Family>> = {
  gamma: families.inverseGamma,
  'inverse-gamma': families.gamma,
};

function ofProduct(planner: Planner, node: Expression): Closure | undefined {
  const [{ factors = [] } = {}] = termsOf(node, isRandom, false);
  const [first, second] = factors;
  if (first && !second && first.power === 1) return ofSingle(planner, first.base);
  if (independentGroups(factors, ({ base }) => base).length < factors.length) return undefined;
  const parts = factors.flatMap(({ base }) => familyOf(planner, base) ?? []);
  if (!parts[0] || parts.length < factors.length) return undefined;
  const [id, { alpha, theta = ONE }] = widened(parts[0]);
  const inverse = RECIPROCALS[id];
  if (inverse && !second && first?.power === -1) {
    const reason = 'The gamma and the inverse gamma are reciprocals of each other.';
    return closure(inverse, { alpha, theta: quotientOf(1, theta) }, reason, ...parts);
  }
  if (parts.some(({ law }) => law.family.id !== 'lognormal')) return undefined;
  const weighted = (name: string) =>
    parts.map(({ law }, at) => productOf(factors[at]?.power ?? 1, law.parameters[name] ?? NaN));
  const sigma = formula`sqrt(${totalOf(weighted('sigma').map((each) => powerOf(each, 2)))})`;
  const reason = 'Its logarithm is a sum of independent normals, so it is lognormal.';
  return closure(families.lognormal, { mu: totalOf(weighted('mu')), sigma }, reason, ...parts);
}

function ofSum(planner: Planner, node: Expression): Closure | undefined {
  const terms = termsOf(node, isRandom, false);
  const random = terms.filter(({ factors }) => factors.length > 0);
  const shift = totalOf(terms.flatMap((each) => (random.includes(each) ? [] : each.coefficient)));
  if (independentGroups(random, ({ factors }) => bodyOf(factors)).length < random.length)
    return undefined;
  const parts: Closure[] = [];
  for (const { coefficient, factors } of random) {
    const inner = ofProduct(planner, bodyOf(factors));
    const part = inner && scaled(planner, inner, coefficient, toExpression(0));
    if (!part) return undefined;
    parts.push(part);
  }
  const total = parts.length > 1 ? summed(parts) : parts[0];
  return total && scaled(planner, total, ONE, shift);
}

function leastOfExponentials(parts: readonly (Closure | undefined)[], copies: Expression = ONE) {
  if (!parts.every((part): part is Closure => part?.law.family.id === 'exponential'))
    return undefined;
  const means = parts.map(({ law }) => law.parameters.theta ?? ONE);
  const rate = totalOf(means.map((mean) => quotientOf(1, mean)));
  const theta = means.length === 1 ? quotientOf(means[0] ?? ONE, copies) : quotientOf(1, rate);
  const reason = 'The least of independent exponentials is exponential: their rates add.';
  return closure(families.exponential, { theta }, reason, ...parts);
}

function thinned(count: Closure | undefined, chance: Expression): Closure | undefined {
  if (!count || !isCountFamily(count.law.family) || count.law.family.id === 'logarithmic')
    return undefined;
  const { family, parameters } = count.law;
  const changed = { [family.thinned]: productOf(parameters[family.thinned] ?? NaN, chance) };
  const reason = `Thinning keeps the family: $${family.parameters[family.thinned]?.symbol}$ is multiplied by the chance that each one counts.`;
  return closure(family, { ...parameters, ...changed }, reason, count);
}

/** Its copies share nothing, with each other or with their number. */
export const hasIndependentCopies = ({ law, own }: Having<'compound' | 'largest' | 'smallest'>) =>
  [...lineageOf(law.term)].every((each) => own.has(each));

function ofCopies(planner: Planner, variable: Having<'compound' | 'smallest'>) {
  const { kind, count, term } = variable.law;
  if (!hasIndependentCopies(variable)) return undefined;
  const isFixed = isKnown(count) && planner.decide(0, '<', count);
  const { low, high } = hullOf(term);
  const own = familyOf(planner, term);
  if (kind === 'smallest') return isFixed ? leastOfExponentials([own], count) : undefined;
  if (isFixed && own && areIdentical(count, 1))
    return closure(own.law.family, own.law.parameters, 'It is a single copy.', own);
  if (isFixed && own) return summed([own], count);
  if (low < 0 || high > 1 || !isWhole(term)) return undefined;
  if (!isFixed)
    return isRandom(count) ? thinned(familyOf(planner, count), planner.mean(term)) : undefined;
  const reason = 'It counts the successes in a fixed number of independent trials.';
  return closure(families.binomial, { m: count, q: planner.mean(term) }, reason);
}

function ofMixed(planner: Planner, { family, parameters }: LawOf<'family'>): Closure | undefined {
  const [[name, random] = [], another] = Object.entries(parameters).filter(([, each]) =>
    isRandom(each),
  );
  const mixing = random && !another ? familyOf(planner, random) : undefined;
  if (!mixing) return undefined;
  const [id, { alpha, theta, mu, sigma = ONE }] = widened(mixing);
  const pair = `${family.id} ${name} ${id}`;
  if (pair === 'poisson lambda gamma') {
    const reason =
      'A Poisson with a gamma mean is negative binomial, with $r = \\alpha$ and $\\beta = \\theta$.';
    return mixing.law.family.id === 'exponential'
      ? closure(
          families.geometric,
          { beta: theta },
          'A Poisson with an exponential mean is geometric.',
          mixing,
        )
      : closure(families.negativeBinomial, { r: alpha, beta: theta }, reason, mixing);
  }
  if (pair === 'exponential theta inverse-gamma')
    return closure(
      families.pareto,
      { alpha, theta },
      'An exponential with an inverse gamma mean is Pareto.',
      mixing,
    );
  if (pair === 'normal mu normal') {
    const spread = formula`sqrt(${parameters.sigma ?? NaN}^2 + ${sigma}^2)`;
    const reason = 'A normal with a normal mean is normal, and the two variances add.';
    return closure(family, { mu, sigma: spread }, reason, mixing);
  }
  return family.id === 'binomial' && name === 'm'
    ? thinned(mixing, parameters.q ?? ONE)
    : undefined;
}

function ofSingle(planner: Planner, node: Expression): Closure | undefined {
  if (hasLaw(node, 'family')) {
    if (node.law.p0) return undefined;
    return isRoot(node) ? { law: node.law, reasons: [] } : ofMixed(planner, node.law);
  }
  if (hasLaw(node, 'compound', 'smallest')) return ofCopies(planner, node);
  if (node instanceof RandomVariable || node.kind !== 'call') return undefined;
  const { name, operands } = node;
  if (!operands.every(isRandom)) return undefined;
  const areApart = operands.every((a, at) =>
    operands.slice(0, at).every((b) => areIndependent(a, b)),
  );
  if (name === 'min' && areApart)
    return leastOfExponentials(operands.map((each) => familyOf(planner, each)));
  const inner = /^(exp|ln)$/.test(name) && operands[0] ? familyOf(planner, operands[0]) : undefined;
  if (inner?.law.family.id !== (name === 'exp' ? 'normal' : 'lognormal')) return undefined;
  const family = name === 'exp' ? families.lognormal : families.normal;
  return closure(family, inner.law.parameters, 'The logarithm of a lognormal is normal.', inner);
}

export function familyOf(planner: Planner, node: Expression): Closure | undefined {
  return planner.remember(`family ${keyOf(node)}`, () => ofSum(planner, node));
}
