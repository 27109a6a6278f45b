/** A family's scores and information, derived from its density or its probabilities. */
import { slopeOf } from '../../algebra/derivative';
import { normalOf } from '../../algebra/from-expression';
import { informationAtMaximum, overSample, type Sample } from '../../algebra/likelihood';
import { multiply, ZERO, type Normal } from '../../algebra/normal-form';
import { expanded, withPlainBrackets } from '../../algebra/rearrange';
import { substituted } from '../../algebra/substitute';
import { written } from '../../algebra/written';
import { letters, type CountFamily, type Family, type ParameterValues } from '../../distributions';
import { logOf, usually, Variable, type Expression, type Operand } from '../../working';
import type { Estimated } from './model';
import type { Information } from './precision';

type AnyFamily = Family | CountFamily;

const X = new Variable('x');

/** The algebra is the same for every sample, and marking solves a problem many times. */
const derivations = new Map<string, Derivation>();

interface Derivation {
  readonly general: Readonly<Record<string, Variable>>;
  readonly logLaw: Expression;
  readonly scores: Map<string, Normal | undefined>;
  readonly information: Map<string, Normal[][] | undefined>;
}

function kept<Value>(store: Map<string, Value>, key: string, make: () => Value): Value {
  if (!store.has(key)) store.set(key, make());
  return store.get(key) as Value;
}

const derivationOf = (family: AnyFamily): Derivation =>
  kept(derivations, family.id, () => {
    const general = letters(family);
    const logLaw = usually(logOf(family.with(general).law(X)));
    return { general, logLaw, scores: new Map(), information: new Map() };
  });

const withValues = (
  form: Expression,
  { general }: Derivation,
  parameters: ParameterValues,
): Expression =>
  Object.entries(general).reduce(
    (start, [name, letter]) => substituted(start, letter, parameters[name] ?? letter),
    form,
  );

/** The log-likelihood's derivative in one parameter, on complete data. In letters, for a parameter that is not given. */
export function scoreOf(
  family: AnyFamily,
  name: string,
  sample: Sample,
  parameters: ParameterValues = {},
): Expression | undefined {
  const derivation = derivationOf(family);
  const { general, logLaw, scores } = derivation;
  const letter = general[name];
  const each = kept(scores, name, () => {
    const slope = letter && slopeOf(normalOf(logLaw), letter);
    // A count's score is linear in it, and reads best in terms of their mean.
    return slope && ('thinned' in family ? expanded(slope) : withPlainBrackets(slope));
  });
  return each && withValues(overSample(each, X, sample), derivation, parameters);
}

/** The information in n complete observations, where it needs no sum over them and only its diagonal is not 0. */
export function diagonalInformation(
  family: AnyFamily,
  { free, parameters }: Estimated,
  n: Operand,
): Information | undefined {
  const derivation = derivationOf(family);
  const unknowns = free.flatMap((name) => derivation.general[name] ?? []);
  const each = kept(derivation.information, free.join(), () =>
    informationAtMaximum(derivation.logLaw, X, unknowns),
  );
  if (!each?.every((row, i) => row.every((entry, k) => i === k || entry.length === 0)))
    return undefined;
  const entryOf = (at: number) => written(multiply(normalOf(n), each[at]?.[at] ?? ZERO));
  return {
    diagonal: Object.fromEntries(
      free.map((name, at) => [name, withValues(entryOf(at), derivation, parameters)]),
    ),
  };
}
