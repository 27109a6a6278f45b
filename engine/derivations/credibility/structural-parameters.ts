/** Unbiased estimates of μ, v and a, as in Loss Models' nonparametric empirical Bayes. */
import { formula, members, refuse, replacing, sum, tex, times } from '../../working';
import type { List, Matrix, Operand, Quantity, Subscript, Work } from '../../working';

export interface Experience {
  /** Claims per unit of exposure. */
  readonly claims: Matrix;
  readonly exposures?: Matrix;
  /** The input to blame when the data cannot give an estimate. */
  readonly input: string;
}

export interface RiskSummary {
  readonly years: List;
  /** Each risk's exposure; without exposures, its number of years. */
  readonly weights: List;
  readonly means: List;
  readonly variances: List;
  /** Every risk has the same years and no exposures, so Bühlmann's short formulas apply. */
  readonly balanced: boolean;
}

export function summariseRisks(work: Work, { claims, exposures }: Experience): RiskSummary {
  const risks = claims.rows;
  const overYears = (i: number, term: (j: Subscript) => Operand) =>
    sum(['j', claims.filledInRow(i)], (j) => times(exposures?.at(i, j), term(j)));

  const years = work.list('years', risks, {
    title: 'Years observed',
    column: 'Years',
    symbol: 'n_{#}',
    is: (i) => claims.filledInRow(i).length,
  });
  const weights = exposures
    ? work.list('exposure', risks, {
        title: 'Total exposure',
        column: 'Exposure',
        symbol: 'm_{#}',
        is: (i) => sum(['j', claims.filledInRow(i)], (j) => exposures.at(i, j)),
      })
    : years;
  const means = work.list('means', risks, {
    title: 'Mean of each risk',
    name: 'Mean',
    column: 'Mean',
    symbol: tex`\bar X_{#}`,
    is: (i) => formula`${overYears(i, (j) => claims.at(i, j))} / ${weights.at(i)}`,
  });
  const variances = work.list('variances', risks, {
    title: 'Variance within each risk',
    column: 'Variance',
    symbol: tex`\hat v_{#}`,
    why: 'The divisor is one less than the number of years, since the mean was estimated too.',
    is: (i) => {
      if (years.value(i) < 2) return undefined;
      const squares = overYears(i, (j) => formula`(${claims.at(i, j)} - ${means.at(i)})^2`);
      return formula`1 / (${years.at(i)} - 1) * ${squares}`;
    },
    mistake: {
      message: 'The squares have been divided by $n$. For an unbiased variance, divide by $n - 1$.',
      is: ({ i, right }) => formula`${right} * (${years.at(i)} - 1) / ${years.at(i)}`,
    },
  });
  const balanced = !exposures && members(risks).every((i) => years.value(i) === years.value(1));
  return { years, weights, means, variances, balanced };
}

export function structuralParameters(
  work: Work,
  { input }: Experience,
  { years, weights, means, variances, balanced }: RiskSummary,
  knownMean?: Quantity,
) {
  const risks = means.axis;
  const repeated = variances.filled();
  if (repeated.length === 0) {
    refuse(
      input,
      'No risk has two years of experience, so the process variance cannot be estimated. Add a year.',
    );
  }
  if (risks.count < 2 && !knownMean) {
    refuse(
      input,
      'One risk cannot show how risks differ. Add another risk, or give the known mean.',
    );
  }

  const r = work.step('riskCount', { title: 'Number of risks', symbol: 'r', is: risks.count });
  const m = balanced
    ? work.step('yearCount', { title: 'Years for each', symbol: 'n', is: years.value(1) })
    : work.step('totalExposure', {
        title: 'Exposure of all the risks',
        symbol: 'm',
        is: sum(risks, (i) => weights.at(i)),
      });
  const weighted = (term: (i: Subscript) => Operand) =>
    sum(risks, (i) => times(balanced ? undefined : weights.at(i), term(i)));

  const mean =
    knownMean ??
    work.step('overallMean', {
      title: 'Overall mean',
      symbol: tex`\bar X`,
      is: formula`${weighted((i) => means.at(i))} / ${balanced ? r : m}`,
    });

  const pooled = (term: (i: Subscript) => Operand | undefined) =>
    sum(['i', repeated], (i) => times(formula`${years.at(i)} - 1`, term(i)));
  const epv = work.step('epv', {
    title: 'Expected process variance',
    symbol: tex`\hat v`,
    why: 'How much a risk varies from year to year, averaged over the risks.',
    is: balanced
      ? formula`${sum(risks, (i) => variances.at(i))} / ${r}`
      : formula`${pooled((i) => variances.at(i))} / ${pooled(() => undefined)}`,
  });

  const squares = weighted((i) => formula`(${means.at(i)} - ${mean})^2`);
  const between = work.step('betweenRisks', {
    ...(balanced
      ? { title: 'Variance of the risks’ means', symbol: 'B' }
      : { title: 'Weighted squares between the risks', symbol: 'B' }),
    is: balanced ? formula`1 / ${knownMean ? r : formula`${r} - 1`} * ${squares}` : squares,
    mistake: {
      message: 'The squares have been divided by the number of risks. Divide by one fewer.',
      is: ({ right }) =>
        balanced && !knownMean ? formula`${right} * (${r} - 1) / ${r}` : undefined,
    },
  });

  function unbiasedBetween(): Operand {
    if (balanced) return formula`${between} - ${epv} / ${m}`;
    if (knownMean) return formula`(${between} - ${r} * ${epv}) / ${m}`;
    const squaredWeights = sum(risks, (i) => formula`${weights.at(i)}^2`);
    return formula`(${between} - (${r} - 1) * ${epv}) / (${m} - 1 / ${m} * ${squaredWeights})`;
  }
  const vhm = work.step('vhm', {
    title: 'Variance of the hypothetical means',
    symbol: tex`\hat a`,
    why: 'The observed means differ partly by chance, so the process variance’s share is taken off.',
    is: unbiasedBetween(),
    mistake: {
      message:
        'The process variance’s share has not been taken off. The observed means differ partly by chance.',
      is: ({ right }) => replacing(right, epv, 0),
    },
  });
  return { mean, epv, vhm };
}
