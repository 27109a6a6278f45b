/** The mixed model’s covariances, mean and weights. */
import type { Experience } from '../../../derivations/credibility/structural-parameters';
import { cholesky, solveFactored, square } from '../../../numerics/cholesky';
import { formula, labelOf, members, pathOf, plus, refuse, sum, tex } from '../../../working';
import type { List, Matrix, Operand, Quantity, Work } from '../../../working';
import { LARGEST_RHO, type Forms, type History, type Structure } from './restricted-likelihood';
import type { Variances } from './shifting-structures';

export function historiesOf({ claims, exposures }: Experience): History[] {
  const years = members(claims.columns);
  return members(claims.rows).map((i) => ({
    values: Float64Array.from(years, (j) => claims.value(i, j)),
    exposures: Float64Array.from(years, (j) =>
      claims.has(i, j) ? (exposures?.value(i, j) ?? 1) : NaN,
    ),
  }));
}

export const numbersOf = ({ betweenVariance, processVariance, shiftVariance, rho }: Variances) => ({
  between: betweenVariance.value,
  process: processVariance.value,
  shift: shiftVariance?.value ?? 0,
  rho: rho?.value ?? 0,
});

export function checked(
  { betweenVariance, processVariance, shiftVariance, rho }: Variances,
  structure: Structure,
): Variances {
  if (processVariance.value === 0 && (structure === 'none' || !shiftVariance?.value)) {
    refuse(
      pathOf(processVariance),
      'With no process variance and no shifts, the covariance matrix is singular. Give one of them.',
    );
  }
  if (structure === 'none') return { betweenVariance, processVariance };
  if (!shiftVariance) refuse('parameters.shiftVariance', 'Fill in the variance of the shifts.');
  if (!rho) refuse('parameters.rho', 'Fill in the correlation of successive shifts.');
  if (structure === 'ma1' && Math.abs(rho.value) > LARGEST_RHO.ma1) {
    refuse(pathOf(rho), 'The correlation of an MA(1) lies between −0.5 and 0.5.');
  }
  return { betweenVariance, processVariance, shiftVariance, rho };
}

const SHIFTS = {
  none: 'Here it has no shifts, which is the Bühlmann-Straub model.',
  ar1: tex`Its shifts $\gamma$ have variance $\delta^2$, and correlation $\rho^h$ over $h$ years.`,
  ma1: tex`Its shifts $\gamma$ have variance $\delta^2$, correlation $\rho$ over one year, and none beyond.`,
} as const;

export function stateModel(work: Work, structure: Structure): void {
  const why = tex`Each risk has a level $\alpha$ of its own, with variance $\tau^2$. ${SHIFTS[structure]} The noise has variance $\sigma^2$ over the exposure.`;
  work.algebra('model', {
    supports: ['covariances', 'betweenVariance', 'processVariance', 'shiftVariance', 'rho'],
    title: 'A linear mixed model',
    why,
    lines: [
      tex`X_{i,j} = \mu + \alpha_i ${structure === 'none' ? '' : tex`+ \gamma_{i,j}`} + \epsilon_{i,j}`,
    ],
  });
}

export function covariancesByLag(
  work: Work,
  { columns }: Matrix,
  structure: Structure,
  variances: Variances,
): List {
  const { betweenVariance, shiftVariance, rho } = variances;
  function ofShifts(lag: number): Operand | undefined {
    if (!shiftVariance || !rho || (structure === 'ma1' && lag > 1)) return undefined;
    if (lag === 0) return shiftVariance;
    return formula`${shiftVariance} * ${lag === 1 ? rho : formula`${rho}^${lag}`}`;
  }
  return work.list(
    'covariances',
    { title: 'Years apart', letter: 'h', first: 0, count: columns.count + 1 },
    {
      title: 'Covariance of two years of one risk',
      column: 'Covariance',
      symbol: 'C_{#}',
      why: tex`These fill each risk’s matrix $V_i$, and $\sigma^2/m_{i,j}$ is added on its diagonal.`,
      worked: [1],
      is: (lag) => plus(betweenVariance, ofShifts(lag)),
    },
  );
}

export function meanAndLikelihood(
  work: Work,
  claims: Matrix,
  formsAbout: (centre: number) => Forms[],
  variances: Variances,
) {
  const risks = claims.rows;
  const from = [
    claims,
    variances.betweenVariance,
    variances.processVariance,
    variances.shiftVariance,
    variances.rho,
  ];
  const column = (
    id: string,
    title: string,
    symbol: string,
    equation: string,
    values: readonly number[],
  ) =>
    work.foundList(id, risks, {
      title,
      symbol: `${symbol}_{#}`,
      equation: `${symbol}_i = ${equation}`,
      from,
      is: Float64Array.from(values),
    });
  const total = (values: List) => sum(risks, (i) => values.at(i));

  const raw = formsAbout(0);
  const precisions = column(
    'precisions',
    'Precision',
    'A',
    tex`\mathbf{1}^{\top} V_i^{-1} \mathbf{1}`,
    raw.map(({ ones }) => ones),
  );
  const weighted = column(
    'weightedClaims',
    'Weighted claims',
    'B',
    tex`\mathbf{1}^{\top} V_i^{-1} X_i`,
    raw.map(({ cross }) => cross),
  );
  const mean = work.step('mean', {
    title: 'Collective mean',
    symbol: tex`\hat\mu`,
    why: 'By generalised least squares.',
    is: formula`${total(weighted)} / ${total(precisions)}`,
  });

  const centred = formsAbout(mean.value);
  const logDeterminants = column(
    'logDeterminants',
    'Log-determinant',
    'D',
    tex`\ln|V_i|`,
    centred.map((each) => each.logDeterminant),
  );
  const squares = column(
    'squares',
    'Weighted squares',
    'Q',
    tex`(X_i - \hat\mu)^{\top} V_i^{-1} (X_i - \hat\mu)`,
    centred.map((each) => each.squares),
  );
  const n = work.step('n', { title: 'Observations', symbol: 'N', is: claims.filledCount() });
  const restrictedLogLikelihood = work.step('restrictedLogLikelihood', {
    title: 'Restricted log-likelihood',
    symbol: tex`\ell_R`,
    is: formula`-((${n} - 1) * ln(2 * pi) + ln(${total(precisions)}) + ${total(logDeterminants)} + ${total(squares)}) / 2`,
  });
  return { mean, restrictedLogLikelihood };
}

export function weightsOf(
  work: Work,
  { claims, exposures, input }: Experience,
  covariances: List,
  process: Quantity,
): Matrix {
  const next = claims.columns.count + 1;
  const rows = members(claims.rows).map((i) => {
    const years = claims.filledInRow(i);
    const year = (position: number) => years[position] ?? NaN;
    const noise = (j: number) => process.value / (exposures?.value(i, j) ?? 1);
    const lower = cholesky(
      square(
        years.length,
        (a, b) => covariances.value(Math.abs(year(a) - year(b))) + (a === b ? noise(year(a)) : 0),
      ),
    );
    if (!lower)
      refuse(
        input,
        `The covariance matrix of risk ${labelOf(claims.rows, i)} is singular, so its years have no unique weights.`,
      );
    const solved = solveFactored(
      lower,
      years.map((j) => covariances.value(next - j)),
    );
    return members(claims.columns).map((j) => solved[years.indexOf(j)] ?? NaN);
  });
  return work.foundMatrix('weights', [claims.rows, claims.columns], {
    title: 'Weight of each year',
    name: 'Weight',
    symbol: 'z_{#,#}',
    why: 'They solve the normal equations: the forecast has the same covariance with each past year as next year has.',
    equation: tex`\sum_k (V_i)_{j,k}\,z_{i,k} = C_{${next} - j}`,
    from: [covariances, process, exposures],
    is: rows,
  });
}
