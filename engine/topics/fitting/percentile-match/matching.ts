/** The parameters at which a distribution function passes through given points. */
import { aboutEstimate, freeParameters, symbolIn } from '../../../derivations/fitting/model';
import type { Estimates } from '../../../derivations/fitting/model';
import { isAllowed, solveParameters, spreadOf } from '../../../derivations/fitting/search-space';
import { familyName, letters, type Family, type ParameterValues } from '../../../distributions';
import { lognormal } from '../../../distributions/families/lognormal';
import { normal } from '../../../distributions/families/normal';
import { pareto } from '../../../distributions/families/pareto';
import { scalesByTheta } from '../../../distributions/family';
import {
  algebra,
  evaluate,
  formula,
  members,
  refuse,
  simplified,
  tex,
  Variable,
  withNumbers,
} from '../../../working';
import type { List, Mistake, Operand, Quantity, Work } from '../../../working';

export interface Percentiles {
  readonly x: List;
  readonly p: List;
  /** The input that they came from. */
  readonly input: string;
}

/** Writes an estimate's step. */
type Recorder = (name: string, form: Operand, why?: string, mistake?: Mistake) => Quantity;

export function matchPercentiles(
  work: Work,
  family: Family,
  fixed: Estimates,
  points: Percentiles,
): Estimates {
  const { x, p, input } = points;
  const free = freeParameters(family, fixed);
  const noMatch = (): never =>
    refuse(
      input,
      `No ${familyName(family)} distribution${Object.keys(fixed).length > 0 ? ' with these fixed parameters' : ''} passes through these points. Try another family.`,
    );
  checkRising(points);

  const general = family.with({ ...letters(family), ...fixed }).formulas;
  work.algebra('equations', {
    title: 'Set the distribution function equal to each chance',
    lines: members(p.axis).map(
      (i) => algebra`${withNumbers(general.cdf(x.at(i)))} = ${withNumbers(p.at(i))}`,
    ),
  });

  const estimates: Record<string, Quantity> = { ...fixed };
  const record: Recorder = (name, form, why, mistake) => {
    if (!isAllowed(family, name, evaluate(form))) noMatch();
    return (estimates[name] = work.step(name, {
      ...aboutEstimate(family, name),
      why,
      mistake,
      is: form,
    }));
  };
  if (family === normal || family === lognormal) {
    const scale = (amount: Operand) => (family === normal ? amount : formula`ln(${amount})`);
    matchNormal(work, points, scale, fixed, record);
    return estimates;
  }

  const scaled = free.includes('theta') && scalesByTheta(family);
  const shapes = free.filter((name) => !scaled || name !== 'theta');
  const { straightened } = family.fitting;
  if (straightened && shapes.length > 0) {
    const y = straighten(work, family, straightened, p);
    const slope = fixed.theta
      ? formula`${y.at(1)} / ln(${x.at(1)} / ${fixed.theta})`
      : formula`(${y.at(2)} - ${y.at(1)}) / ln(${x.at(2)} / ${x.at(1)})`;
    record(
      straightened.shape,
      slope,
      fixed.theta ? undefined : tex`Subtracting one equation from the other removes $\theta$.`,
    );
  } else if (family === pareto && fixed.theta) {
    record('alpha', formula`-ln(1 - ${p.at(1)}) / ln(1 + ${x.at(1)} / ${fixed.theta})`);
  } else if (shapes.length > 0) {
    const found = search(family, fixed, points) ?? noMatch();
    for (const name of shapes) {
      const about = { ...aboutEstimate(family, name), equation: 'F(x_i) = p_i', from: [x, p] };
      estimates[name] = work.found(name, { ...about, is: found[name] ?? NaN });
    }
  }
  if (scaled) {
    const thetaFor = (shapes: ParameterValues) =>
      simplified(formula`${x.at(1)} / ${family.with({ ...shapes, theta: 1 }).quantile(p.at(1))}`);
    const shape = straightened && estimates[straightened.shape];
    record(
      'theta',
      thetaFor(estimates),
      tex`Every percentile is proportional to $\theta$, so divide by the one that $\theta = 1$ gives.`,
      {
        message: 'The shape has been used as the power. To undo a power, raise to its reciprocal.',
        is: () => shape && thetaFor({ ...estimates, [straightened.shape]: formula`1 / ${shape}` }),
      },
    );
  }
  return estimates;
}

function checkRising({ x, p, input }: Percentiles): void {
  for (const i of members(p.axis)) {
    const clash = members(p.axis).some(
      (k) => k < i && !((x.value(i) - x.value(k)) * (p.value(i) - p.value(k)) > 0),
    );
    if (!clash) continue;
    refuse(
      p.path([i]),
      input === 'points'
        ? 'The points must differ, and a larger amount must have a larger chance.'
        : 'Two of these percentiles are the same amount. Choose ones that lie further apart.',
    );
  }
}

function matchNormal(
  work: Work,
  { x, p }: Percentiles,
  scale: (amount: Operand) => Operand,
  fixed: Estimates,
  record: Recorder,
): void {
  const z = work.list('normalScores', p.axis, {
    title: 'Normal percentile',
    symbol: 'z_{#}',
    why: tex`Each equation then says that $\mu + \sigma z$ is known.`,
    is: (i) => formula`normalQuantile(${p.at(i)})`,
  });
  const sigma =
    fixed.sigma ??
    record(
      'sigma',
      fixed.mu
        ? formula`(${scale(x.at(1))} - ${fixed.mu}) / ${z.at(1)}`
        : formula`(${scale(x.at(2))} - ${scale(x.at(1))}) / (${z.at(2)} - ${z.at(1)})`,
    );
  if (!fixed.mu) record('mu', formula`${scale(x.at(1))} - ${sigma} * ${z.at(1)}`);
}

function straighten(
  work: Work,
  family: Family,
  { shape, of }: { shape: string; of: (p: Operand) => Operand },
  p: List,
): List {
  work.algebra('straightened', {
    title: 'Rearranged, each is a straight line',
    lines: [algebra`${of(new Variable('p'))} = ${symbolIn(family, shape)}\ln\frac{x}{\theta}`],
  });
  return work.list('straightenedLevels', p.axis, {
    title: 'Straightened probability',
    symbol: 'y_{#}',
    is: (i) => of(p.at(i)),
  });
}

function search(family: Family, fixed: Estimates, { x, p }: Percentiles) {
  // In log odds, a point far in a tail counts as much as one in the middle.
  const gaps = members(p.axis).map((i) => (parameters: ParameterValues) => {
    const severity = family.with(parameters);
    return formula`ln(${severity.cdf(x.at(i))} / ${severity.survival(x.at(i))}) - ln(${p.at(i)} / (1 - ${p.at(i)}))`;
  });
  return solveParameters(
    family,
    fixed,
    spreadOf(Array.from(x.values, (amount) => [amount, 1])),
    gaps,
  );
}
