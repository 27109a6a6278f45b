import type { Sample } from '../../algebra/likelihood';
import { familyName, letters, type Family, type Parametric } from '../../distributions';
import { algebra, evaluate, logOf, refuse, sum, tex, Variable } from '../../working';
import type { Expression, Quantity, Work } from '../../working';
import { scoreOf } from './derived';
import { byExposure } from './exposure';
import { edgeRange, Likelihood } from './likelihood';
import { aboutEstimate, derivativeIn, symbolIn, type Estimates } from './model';
import { isComplete, sourcesOf, type Observations } from './observations';
import { isAllowed, type Point } from './search-space';

export function maximumLikelihood(
  work: Work,
  family: Family,
  data: Observations,
  fixed: Estimates,
): Estimates {
  const likelihood = new Likelihood(family, data, fixed);
  const { free } = likelihood;
  if (free.length === 0) return fixed;
  stateLikelihood(work, family, data, free);

  const sample = completeSample(data);
  const { edges = {}, solved: solvable = [] } = family.fitting;
  const solved = sample ? solvable.filter(({ parameter }) => free.includes(parameter)) : [];
  const power = !sample && data.exact ? family.fitting.hazardPower?.parameter : undefined;
  const estimates: Record<string, Quantity> = { ...fixed };
  let maximum: Point | undefined;

  const search = (name: string) => {
    const why = maximum ? undefined : 'The maximum is found numerically.';
    maximum ??= likelihood.maximum() ?? refuseUnbounded(family, data);
    const about = {
      ...aboutEstimate(family, name),
      why,
      equation: edges[name]
        ? tex`\ell \text{ is greatest in } ${symbolIn(family, name)}`
        : `${derivativeIn(family, name)} = 0`,
      from: [...sourcesOf(data), ...Object.values(fixed)],
    };
    estimates[name] = work.found(name, { ...about, is: maximum[name] ?? NaN });
  };

  for (const name of free.filter(
    (each) => each !== power && !solved.some(({ parameter }) => parameter === each),
  )) {
    const side = edges[name];
    const atEdge = side && extremeClaim(work, family, name, data, side);
    if (atEdge) estimates[name] = atEdge;
    else search(name);
  }
  for (const equation of solved) {
    const { parameter } = equation;
    const closedForm = sample && equation.estimate(sample, estimates);
    // A power such as x^τ can overflow where the search, which works in x/θ, does not.
    if (!closedForm || !isAllowed(family, parameter, evaluate(closedForm))) search(parameter);
    else
      estimates[parameter] = work.step(parameter, {
        ...aboutEstimate(family, parameter),
        why: 'Its equation solves to this.',
        is: closedForm,
      });
  }
  if (power && free.includes(power)) {
    const closedForm = byExposure(work, family, data, estimates);
    if (closedForm) estimates[power] = closedForm;
    else search(power);
  }
  return estimates;
}

function extremeClaim(
  work: Work,
  family: Family,
  name: string,
  data: Observations,
  side: 'lower' | 'upper',
): Quantity | undefined {
  const [low, high] = edgeRange(data, side);
  if (low !== high || !data.exact) return undefined;
  const [direction, extreme, rank] =
    side === 'lower' ? ['up', 'smallest', 1] : ['down', 'largest', data.exact.axis.count];
  const why = `No derivative is 0 here. The likelihood rises as this end moves ${direction}, and drops to 0 once it passes the ${extreme} claim.`;
  return work.step(name, { ...aboutEstimate(family, name), why, is: data.exact.at(rank) });
}

export function completeSample(data: Observations): Sample | undefined {
  const { entered, n } = data;
  if (!entered || !isComplete(data)) return undefined;
  return { n, total: (term) => sum(entered.axis, (j) => term(entered.at(j))) };
}

function refuseUnbounded(family: Family, data: Observations): never {
  const reason = family.fitting.unbounded ?? 'The claims may be too few or too alike.';
  refuse(
    data.input,
    `The ${familyName(family)} likelihood has no maximum for these claims: it keeps rising as the ` +
      `parameters run to an extreme. ${reason} Try another family, or fix a parameter.`,
  );
}

function stateLikelihood(
  work: Work,
  family: Family,
  data: Observations,
  free: readonly string[],
): void {
  const parts = [
    data.exact && {
      tex: tex`\sum \ln f(x_j)`,
      why: 'A claim known exactly contributes its density.',
    },
    data.censored && {
      tex: tex`+ \sum \ln S(u_j)`,
      why: 'A censored claim contributes the chance of exceeding its limit.',
    },
    data.groups && {
      tex: tex`\sum n_j \ln\bigl(F(c_j) - F(c_{j-1})\bigr)`,
      why: 'Each claim contributes the chance of falling in its group.',
    },
    (data.truncation ?? data.deductibles) && {
      tex: data.truncation ? tex`- n \ln S(d)` : tex`- \sum \ln S(d_j)`,
      why: 'Every claim is conditional on exceeding its deductible.',
    },
  ].filter((part) => part !== undefined);

  const logDensity = logOf(family.with(letters(family)).density(new Variable('x')));
  work.algebra('likelihood', {
    title: 'Log-likelihood',
    supports: [...free, 'logLikelihood'],
    why: parts.map((part) => part.why).join(' '),
    lines: [
      tex`\ell = ${parts.map((part) => part.tex).join(' ')}`,
      ...(data.exact ? [algebra`\ln f(x) = ${logDensity}`] : []),
    ],
  });
  const sample = completeSample(data);
  const smooth = free.filter((name) => !family.fitting.edges?.[name]);
  if (sample) stateScores(work, family, smooth, (name) => scoreOf(family, name, sample));
}

/** The likelihood equations of the parameters that are estimated. */
export function stateScores(
  work: Work,
  family: Parametric,
  free: readonly string[],
  scoreIn: (name: string) => Expression | undefined,
): void {
  const lines = free.flatMap((name) => {
    const score = scoreIn(name);
    return score ? algebra`${derivativeIn(family, name)} = ${score} = 0` : [];
  });
  if (lines.length === 0) return;
  const title = lines.length > 1 ? 'Set its derivatives to zero' : 'Set its derivative to zero';
  work.algebra('scores', {
    title,
    lines,
    supports: free.map((name) => (name === 'r' ? 'shape' : name)),
  });
}
