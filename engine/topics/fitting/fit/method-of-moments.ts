import { spreadOfClaims } from '../../../derivations/fitting/likelihood';
import { completeSample } from '../../../derivations/fitting/maximum-likelihood';
import { aboutEstimate, freeParameters, type Estimates } from '../../../derivations/fitting/model';
import type { Observations } from '../../../derivations/fitting/observations';
import { isAllowed, solveParameters } from '../../../derivations/fitting/search-space';
import { familyName, letters, type Family, type ParameterValues } from '../../../distributions';
import { scalesByTheta } from '../../../distributions/family';
import { toPower } from '../../../distributions/moment-forms';
import { algebra, evaluate, formula, refuse, simplified } from '../../../working';
import type { Expression, Quantity, Work } from '../../../working';

const MOMENTS = [
  ['firstMoment', 'Mean of the claims'],
  ['secondMoment', 'Mean of their squares'],
  ['thirdMoment', 'Mean of their cubes'],
] as const;

export function methodOfMoments(
  work: Work,
  family: Family,
  data: Observations,
  fixed: Estimates,
): Estimates {
  const free = freeParameters(family, fixed);
  if (free.length === 0) return fixed;
  const sample = completeSample(data);
  if (!sample)
    refuse(
      'estimator',
      'The method of moments needs complete claims. Use maximum likelihood for these.',
    );

  const moments = MOMENTS.slice(0, free.length).map(([id, title], at) =>
    work.step(id, {
      title,
      symbol: `m_${at + 1}`,
      is: formula`${sample.total((x) => toPower(x, at + 1))} / ${sample.n}`,
    }),
  );
  const general = family.with(letters(family));
  work.algebra('momentEquations', {
    title: 'Match the model’s moments to them',
    why: 'One equation for each parameter to be found.',
    lines: moments.map((moment, at) => algebra`${general.moment(at + 1)} = ${moment}`),
  });

  const noSolution = (): never =>
    refuse(
      data.input,
      `No ${familyName(family)} distribution has the moments of these claims. Try another family.`,
    );
  const record = (name: string, expression: Expression) =>
    isAllowed(family, name, evaluate(expression))
      ? work.step(name, { ...aboutEstimate(family, name), is: expression })
      : noSolution();

  const [first = NaN, second = NaN] = moments;
  const closedForms = family.fitting.matchMoments?.({ first, second });
  if (closedForms && Object.keys(fixed).length === 0) {
    return Object.fromEntries(
      Object.entries(closedForms).map(([name, form]) => [name, record(name, form)]),
    );
  }

  // A scale follows from the mean once the shapes are known.
  const scaled = free.includes('theta') && scalesByTheta(family);
  const searched = free.filter((name) => !scaled || name !== 'theta');
  const estimates: Record<string, Quantity> = { ...fixed };
  if (searched.length > 0) {
    const gaps = moments.map(
      (moment, at) => (parameters: ParameterValues) =>
        formula`ln(${family.with(parameters).moment(at + 1)} / ${moment})`,
    );
    const found = solveParameters(family, fixed, spreadOfClaims(data), gaps) ?? noSolution();
    const equation = moments.length > 1 ? 'E[X^k] = m_k' : 'E[X] = m_1';
    for (const name of searched) {
      estimates[name] = work.found(name, {
        ...aboutEstimate(family, name),
        equation,
        from: moments,
        is: found[name] ?? NaN,
      });
    }
  }
  if (scaled)
    estimates.theta = record(
      'theta',
      simplified(formula`${first} / ${family.with({ ...estimates, theta: 1 }).moment(1)}`),
    );
  return estimates;
}
