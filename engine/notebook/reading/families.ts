/** A variable of a named family. */
import { binomial, COUNT_FAMILIES, gamma, SEVERITY_FAMILIES } from '../../distributions';
import { student } from '../../distributions/families/student';
import { plainText } from '../../text/plain-text';
import { formula, toExpression, type Expression } from '../../working';
import { ONE, powerOf, quotientOf, ZERO } from '../model/arithmetic';
import { isCountFamily } from '../model/hull';
import { isRandom, lettersBehind, RandomVariable, valueOf, type LawOf } from '../model/variable';
import { Declined } from '../planner/trail';
import { fail, NotebookFault, type Place } from '../syntax/fault';
import { nearest, shownName } from '../syntax/names';
import { namedOperand, type Node } from '../syntax/tree';
import { distributionCalled, type Word } from '../syntax/vocabulary';
import { byMoments, refuseMoments, type Spread } from './by-moments';
import { operandsOf, single, type Call, type Context } from './context';
import { checkParameter, insistAtLeast, symbolFor, underSymbol } from './parameters';
import { broadcast, type Value } from './values';

type AnyFamily = LawOf<'family'>['family'];
type Values = Record<string, Expression>;

const FAMILIES = new Map<string, AnyFamily>([
  ...[...SEVERITY_FAMILIES, ...COUNT_FAMILIES, student].map(
    (each) => [each.id.replaceAll('-', ''), each] as const,
  ),
  ['bernoulli', binomial],
  ['chisquare', gamma],
]);

export const familyCalled = ({ name }: Word): AnyFamily | undefined =>
  FAMILIES.get(name.toLowerCase());

const SPELT: Readonly<Record<string, string>> = {
  α: 'alpha',
  β: 'beta',
  γ: 'gamma',
  θ: 'theta',
  λ: 'lambda',
  μ: 'mu',
  σ: 'sigma',
  τ: 'tau',
};

const MOMENTS = ['mean', 'var', 'sd', 'cv'];
const SYNONYMS: Readonly<Record<string, readonly string[]>> = {
  variance: ['var'],
  shape: ['tau', 'alpha', 'gamma', 'xi'],
  scale: ['theta', 'beta'],
  lambda: ['rate'],
  n: ['m'],
  p: ['q'],
  df: ['k'],
  min: ['a'],
  max: ['b'],
};

interface Operand {
  readonly key: string;
  readonly node: Node;
}

/** Each operand with the name that it is given by, or that its place gives it. */
function keyed(call: Call, positions: readonly string[], others: readonly string[]): Operand[] {
  const keys = [...positions, ...others];
  const operands = call.operands.map((node, at) => {
    const named = namedOperand(node);
    if (!named && node.kind === 'comparison')
      fail(
        node,
        `Name a parameter by its letter alone. ${call.name} takes ${keys.map(shownName).join(', ')}.`,
      );
    if (!named)
      return {
        key:
          positions[at] ??
          fail(call, `Write it as ${call.name}(${positions.map(shownName).join(', ')}).`),
        node,
      };
    // The IFoA's tables call the Pareto's scale λ.
    const isScale = named.name === 'lambda' && distributionCalled(call.name)?.name === 'Pareto';
    const typed = isScale ? 'theta' : named.name.toLowerCase();
    const isAmbiguous = typed === 'shape' && positions.length > 2 && !positions.includes('xi');
    const key = [
      typed,
      ...(isAmbiguous || !Object.hasOwn(SYNONYMS, typed) ? [] : (SYNONYMS[typed] ?? [])),
    ].find((each) => keys.includes(each));
    if (key) return { key, node: named.value };
    const meant = nearest(typed, keys);
    return fail(
      { ...node, to: node.from + named.name.length },
      `${call.name} has no “${shownName(named.name)}”. It takes ${keys.map(shownName).join(', ')}.`,
      meant,
    );
  });
  const twice = operands.find(
    ({ key }, at) => operands.findIndex((other) => other.key === key) < at,
  );
  if (twice) fail(twice.node, `${shownName(twice.key)} is given twice.`);
  return operands;
}

function spreadOf(
  context: Context,
  { mean, var: variance, sd, cv }: Partial<Values>,
  place: Place,
): Spread {
  const [given, another] = [variance, sd, cv].filter((each) => each !== undefined);
  if (another) fail(place, 'Give only one of var, sd and cv.');
  if (cv && !mean) fail(place, 'cv needs a mean beside it.');
  if (given)
    insistAtLeast(context, [0, '≤', given], place, 'A variance, sd or cv cannot be negative');
  const deviation = sd ?? (cv && mean && formula`${cv} * ${mean}`);
  return { mean, deviation, variance: variance ?? (deviation && powerOf(deviation, 2)) };
}

const MOMENT_SYMBOLS: Readonly<Record<string, (owner: string) => string>> = {
  mean: (owner) => `\\mathrm{E}[${owner}]`,
  var: (owner) => `\\mathrm{Var}[${owner}]`,
  sd: (owner) => `\\mathrm{SD}[${owner}]`,
  cv: (owner) => `\\mathrm{CV}[${owner}]`,
};

function withValues(
  call: Call,
  context: Context,
  operands: readonly Operand[],
  symbol: string,
  make: (values: Values, symbol: string) => Expression,
): Value {
  const values = operands.map(({ node }) => context.value(node));
  let made = 0;
  const isListed = values.some((value) => !('kind' in value));
  return broadcast(call, values, (...singles) =>
    make(
      Object.fromEntries(operands.map(({ key }, at) => [key, singles[at] ?? ZERO])),
      isListed ? `{${symbol}}_{${++made}}` : symbol,
    ),
  );
}

export function momentsVariable(call: Call, context: Context, symbol: string): Value {
  return withValues(
    call,
    context,
    keyed(call, ['mean', 'var'], ['sd', 'cv']),
    symbol,
    (values, owner) => {
      const { mean, variance } = spreadOf(context, values, call);
      if (!mean || !variance)
        fail(call, 'Write it as Moments(mean = m, var = v), or with sd or cv for var.');
      return new RandomVariable(owner, { kind: 'moments', mean, variance });
    },
  );
}

/** The family's own parameters, for a word that stands for a case of it. */
function aliased({ name }: Word, values: Values): Values {
  if (name === 'Bernoulli') return { m: ONE, ...values };
  if (name === 'Beta') return { theta: ONE, ...values };
  const { k, rate, ...rest } = values;
  if (name === 'ChiSquare')
    return { ...rest, ...(k && { alpha: quotientOf(k, 2) }), theta: toExpression(2) };
  return rate && !rest.theta ? { ...rest, theta: quotientOf(1, rate) } : values;
}

export function familyVariable(
  call: Call,
  context: Context,
  symbol: string,
  p0?: Expression,
): Value {
  const word = distributionCalled(call.name) as Word;
  const family = familyCalled(word) as AnyFamily;
  const positions = [
    ...word.operands.split(', ').map((each) => SPELT[each] ?? each),
    ...(word.name === 'Beta' ? ['theta'] : []),
  ];
  const operands = keyed(call, positions, [
    ...MOMENTS,
    ...(/^(Exponential|Gamma)$/.test(word.name) ? ['rate'] : []),
  ]);
  const names = Object.keys(family.parameters);

  return withValues(call, context, operands, symbol, (typed, owner) => {
    const symbolOf = (name: string) =>
      symbolFor(context, family.parameters[name]?.symbol ?? name, owner);
    const named = (name: string, value: Expression) =>
      underSymbol(
        value,
        symbolOf(name),
        `Parameter ${plainText(family.parameters[name]?.symbol ?? name)} of ${plainText(owner)}`,
      );
    const values = aliased(word, typed);
    if (values.rate) fail(call, 'Give θ or the rate, not both.');
    for (const key of MOMENTS)
      if (values[key] && names.length > 1)
        values[key] = underSymbol(
          values[key],
          MOMENT_SYMBOLS[key]?.(owner) ?? key,
          `The ${key} of ${plainText(owner)}`,
        );
    const spread = spreadOf(context, values, call);
    const known = Object.fromEntries(
      names.flatMap((name) => (values[name] ? [[name, named(name, values[name])]] : [])),
    );
    const isByMoments = spread.mean !== undefined || spread.variance !== undefined;
    if (!isByMoments && names.some((name) => !known[name]))
      fail(
        call,
        `Write it as ${word.name}(${word.operands}).${word.name === 'Gamma' ? ' The gamma function is Gammafn(x).' : ''}`,
      );
    const placeOf = (name: string) => operands.find(({ key }) => key === name)?.node ?? call;
    const isModified = p0 !== undefined;
    for (const name of Object.keys(known))
      checkParameter(context, name, { family, values: known, isModified }, placeOf(name));
    if (!isByMoments)
      return new RandomVariable(owner, { kind: 'family', family, parameters: known, p0 });

    const found = byMoments(context, family, known, spread, named, symbolOf, owner, call);
    const whole = (name: string, value: Expression) =>
      name === 'm' &&
      !isRandom(value) &&
      lettersBehind(value).length === 0 &&
      Math.abs(valueOf(value) - Math.round(valueOf(value))) < 1e-9 &&
      !Number.isInteger(valueOf(value))
        ? formula`floor(${value} + 0.5)`
        : value;
    const parameters = Object.fromEntries(
      names.map((name) => [name, known[name] ?? named(name, whole(name, found[name] ?? ZERO))]),
    );
    try {
      for (const name of names)
        checkParameter(context, name, { family, values: parameters, isModified }, call);
    } catch (error) {
      const isFixed = [spread.mean, spread.variance].every(
        (each) => !each || (!isRandom(each) && lettersBehind(each).length === 0),
      );
      if (isFixed && (error instanceof NotebookFault || error instanceof Declined))
        refuseMoments(family, spread, call);
      throw error;
    }
    const stated = p0 ? {} : { mean: spread.mean, variance: spread.variance };
    return new RandomVariable(owner, { kind: 'family', family, parameters, p0, ...stated });
  });
}

export function zeroModifiedVariable(
  call: Call,
  context: Context,
  symbol: string,
  isTruncated: boolean,
): Value {
  const [base, chance] = isTruncated
    ? operandsOf(call, 'Poisson(λ)')
    : operandsOf(call, 'Poisson(λ)', 'p');
  const p0 = chance
    ? underSymbol(
        single(context, namedOperand(chance)?.value ?? chance),
        symbolFor(context, '{p_0^M}', symbol),
        'The probability of 0',
      )
    : ZERO;
  for (const sides of [
    [0, '≤', p0],
    [p0, '≤', 1],
  ] as const)
    insistAtLeast(context, sides, chance ?? call, 'The probability of 0 must be between 0 and 1');
  const word = base.kind === 'call' ? distributionCalled(base.name) : undefined;
  const inner =
    base.kind === 'call' && word && familyCalled(word)
      ? familyVariable(base, context, symbol, p0)
      : context.value(base);
  return broadcast(call, [inner], (variable) => {
    if (
      !(variable instanceof RandomVariable) ||
      variable.law.kind !== 'family' ||
      !isCountFamily(variable.law.family)
    )
      fail(base, 'A family of counts is needed here, such as Poisson(2).');
    return new RandomVariable(symbol, {
      ...variable.law,
      p0,
      mean: undefined,
      variance: undefined,
    });
  });
}
