/** The Kolmogorov-Smirnov, Anderson-Darling and chi-square tests, as Loss Models sets them out. */
import { choice } from '../../inputs';
import { formula, logOf, members, prose, sum, tabulated, tex, verdict } from '../../working';
import type { Axis, List, Quantity, Sentence, Verdict, Work } from '../../working';
import type { Empirical } from './empirical';
import { reportedCdf, reportedSurvival, type Fitted } from './model';

export type Level = 0.1 | 0.05 | 0.01;

/** The levels at which the critical values are tabled. */
export const levelField = choice({ label: 'Significance level' }, [
  { value: 0.1, label: '10%' },
  { value: 0.05, label: '5%' },
  { value: 0.01, label: '1%' },
]).withDefault(0.05);

export const KOLMOGOROV_SMIRNOV: Readonly<Record<Level, number>> = {
  0.1: 1.22,
  0.05: 1.36,
  0.01: 1.63,
};
/** For a large sample and a fully specified model: Stephens (1974), table 1A. */
const ANDERSON_DARLING: Readonly<Record<Level, number>> = { 0.1: 1.933, 0.05: 2.492, 0.01: 3.857 };
const TEXTBOOK_POINT =
  'This is the textbook’s value, which exams use. The exact point is 3.878 (Marsaglia and Marsaglia, 2004).';

export interface Test {
  readonly name: string;
  readonly statistic: Quantity;
  readonly verdict?: {
    readonly critical: Quantity;
    readonly rejected: Verdict<boolean>;
    readonly pValue?: Quantity;
  };
}

const criticalAt = (level: Level, statistic: string, test: string) => ({
  title: `Critical value at ${level * 100}%`,
  name: `Critical value of the ${test} test at ${level * 100}%`,
  symbol: `c_{${statistic}}`,
});

function judge(
  work: Work,
  name: string,
  statistic: Quantity,
  critical: Quantity,
  pValue?: Quantity,
): Test {
  const exceeds = statistic.value > critical.value;
  const rejected = verdict({
    name: `Does the ${name} test reject the model?`,
    is: exceeds,
    says: prose`The ${name} test ${exceeds ? 'rejects' : 'does not reject'} the model.`,
    from: [statistic, critical],
  });
  const outcome: Sentence = exceeds
    ? prose`exceeds ${critical}, so the ${name} test rejects the model`
    : prose`does not exceed ${critical}, so the ${name} test does not reject the model`;
  work.note(prose`The statistic ${statistic} ${outcome}.`);
  return { name, statistic, verdict: { critical, rejected, pValue } };
}

const ROWS_TABULATED = 15;

export function kolmogorovSmirnov(
  work: Work,
  fitted: Fitted,
  empirical: Empirical,
  level: Level,
): Test {
  const { claims, after, regular } = empirical;
  const { n, censored } = fitted.data;
  const count = claims.axis.count;
  const widest = widestGap(fitted, empirical);
  const rows = Math.min(count, ROWS_TABULATED);
  const first = Math.max(1, Math.min(widest - Math.floor(rows / 2), count - rows + 1));
  const near = { ...claims.axis, first, count: rows };

  const model = work.list('modelCdf', near, {
    title: 'Fitted distribution function at the claims',
    column: 'Fitted',
    symbol: 'F^*_{#}',
    why:
      rows < count
        ? 'Every claim is checked. The table shows those around the widest gap.'
        : undefined,
    worked: [widest],
    is: (j) => reportedCdf(fitted, claims.at(j)),
  });
  const gaps = work.list('gaps', near, {
    title: 'Gap from the empirical distribution function',
    column: 'Gap',
    symbol: 'D_{#}',
    why: 'The empirical function jumps at each claim, so look on both sides of the jump.',
    worked: [widest],
    is: (j) => formula`max(${after(j)} - ${model.at(j)}, ${model.at(j)} - ${after(j - 1)})`,
    mistake: {
      message: 'Only the top of each jump has been checked. Look just before each claim too.',
      is: ({ i: j }) => formula`abs(${after(j)} - ${model.at(j)})`,
    },
  });
  const atLimit =
    regular && censored && formula`${reportedCdf(fitted, censored.at(1))} - ${after(count)}`;
  const statistic = work.step('kolmogorovSmirnov', {
    title: 'Kolmogorov-Smirnov statistic',
    symbol: 'D',
    why: atLimit ? 'The widest gap, counting the one at the limit.' : 'The widest gap.',
    is: atLimit ? formula`max(${gaps.at(widest)}, ${atLimit})` : gaps.at(widest),
  });
  const name = 'Kolmogorov-Smirnov';
  if (!regular) {
    work.note(
      'The standard critical values need one deductible and one limit, so no verdict is given.',
    );
    return { name, statistic };
  }
  const critical = work.step('kolmogorovSmirnovCritical', {
    ...criticalAt(level, 'D', name),
    is: formula`${KOLMOGOROV_SMIRNOV[level]} / sqrt(${n})`,
  });
  return judge(work, name, statistic, critical);
}

function widestGap(fitted: Fitted, { claims, value }: Empirical): number {
  const cdf = tabulated((x) => reportedCdf(fitted, x), claims.values);
  let widest = 1;
  let most = -Infinity;
  let before = value(0);
  for (let j = 1; j <= cdf.length; j++) {
    const model = cdf[j - 1] ?? NaN;
    const after = value(j);
    const gap = Math.max(after - model, model - before);
    if (gap > most) [widest, most] = [j, gap];
    before = after;
  }
  return widest;
}

export function andersonDarling(work: Work, fitted: Fitted, claims: List, level: Level): Test {
  const { n, censored } = fitted.data;
  const lower = work.step('lowerTailSum', {
    title: 'Weighted logarithms of the fitted distribution function',
    symbol: 'G',
    definition: tex`\sum (2j-1)\ln F^*_j`,
    mayBeInfinite: true,
    is: sum(
      claims.axis,
      (j) => formula`(2 * ${j} - 1) * ${logOf(reportedCdf(fitted, claims.at(j)))}`,
    ),
  });
  const upper = work.step('upperTailSum', {
    title: 'The same for the survival function',
    symbol: 'H',
    definition: tex`\sum (2n+1-2j)\ln(1 - F^*_j)`,
    mayBeInfinite: true,
    is: sum(
      claims.axis,
      (j) => formula`(2 * ${n} + 1 - 2 * ${j}) * ${logOf(reportedSurvival(fitted, claims.at(j)))}`,
    ),
  });
  const about = {
    title: 'Anderson-Darling statistic',
    symbol: 'A^2',
    why: 'This weighs gaps in the tails more heavily than those in the middle.',
    mayBeInfinite: true,
  };
  let expression = formula`-${n} - (${lower} + ${upper}) / ${n}`;
  if (censored) {
    const k = work.step('exactCount', {
      title: 'Claims below the limit',
      symbol: 'k',
      is: claims.axis.count,
    });
    const limit = work.step('cdfAtLimit', {
      title: 'Fitted distribution function at the limit',
      symbol: 'F^*(u)',
      is: reportedCdf(fitted, censored.at(1)),
    });
    expression = formula`-${n} * ${limit}
      - (${lower} + ${upper} - ${k}^2 * ln(${limit}) + (${n} - ${k})^2 * ln(1 - ${limit})) / ${n}`;
  }
  const statistic = work.step('andersonDarling', { ...about, is: expression });
  if (!Number.isFinite(statistic.value)) {
    work.note(
      'The statistic is infinite because a claim lies at the very edge of the fitted distribution.',
    );
  }
  return judge(
    work,
    'Anderson-Darling',
    statistic,
    work.step('andersonDarlingCritical', {
      ...criticalAt(level, 'A', 'Anderson-Darling'),
      why: level === 0.01 ? TEXTBOOK_POINT : undefined,
      is: ANDERSON_DARLING[level],
    }),
  );
}

export const FEWEST_EXPECTED = 5;

/** The groups of a chi-square test, with what was seen in each and the model's chance of it. */
interface Cells {
  readonly axis: Axis;
  readonly counts: List;
  readonly probabilities: List;
  readonly n: Quantity;
  /** The chance of being seen at all. */
  readonly reported?: Quantity;
}

export function chiSquare(
  work: Work,
  { axis, counts, probabilities, n, reported }: Cells,
  estimated: number,
  level: Level,
): Test {
  const expected = work.list('expected', axis, {
    title: 'Expected number in each group',
    column: 'Expected',
    symbol: 'E_{#}',
    is: (j) =>
      reported
        ? formula`${n} * ${probabilities.at(j)} / ${reported}`
        : formula`${n} * ${probabilities.at(j)}`,
  });
  const terms = work.list('chiSquareTerms', axis, {
    title: 'Each group’s share of the statistic',
    column: 'Share',
    symbol: 'Q_{#}',
    is: (j) =>
      expected.value(j) > 0
        ? formula`(${counts.at(j)} - ${expected.at(j)})^2 / ${expected.at(j)}`
        : 0,
    mistake: {
      message:
        'The squares have been divided by the observed numbers. Divide by the expected ones.',
      is: ({ i: j }) => formula`(${counts.at(j)} - ${expected.at(j)})^2 / ${counts.at(j)}`,
    },
  });
  const statistic = work.step('chiSquare', {
    title: 'Chi-square statistic',
    symbol: tex`\chi^2`,
    is: sum(axis, (j) => terms.at(j)),
  });
  if (members(axis).some((j) => expected.value(j) < FEWEST_EXPECTED)) {
    work.note(
      `Some groups expect fewer than ${FEWEST_EXPECTED}, so the test is only rough. Merging them would help.`,
    );
  }
  const name = 'chi-square';
  const degrees = work.step('degreesOfFreedom', {
    title: 'Degrees of freedom',
    symbol: tex`\nu`,
    why: 'The groups, less one, less the parameters estimated.',
    is: formula`${axis.count} - 1 - ${estimated}`,
    mistake: {
      message: 'A degree of freedom is lost for each parameter that was estimated.',
      is: () => formula`${axis.count} - 1`,
    },
  });
  if (degrees.value < 1) {
    work.note('No degrees of freedom are left, so there is no test.');
    return { name, statistic };
  }
  const critical = work.step('chiSquareCritical', {
    ...criticalAt(level, tex`\chi^2`, name),
    is: formula`chiSquareQuantile(${degrees}, ${1 - level})`,
  });
  const pValue = work.step('chiSquarePValue', {
    title: 'p-value',
    name: 'p-value of the chi-square test',
    symbol: 'P',
    why: 'The upper tail of the chi-square distribution.',
    is: formula`chiSquareSurvival(${degrees}, ${statistic})`,
  });
  return judge(work, name, statistic, critical, pValue);
}
