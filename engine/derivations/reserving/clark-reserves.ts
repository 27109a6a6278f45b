/** Reserves and their errors from Clark's model, whether its parameters were fitted or given. */
import {
  asFunction,
  curve as sampled,
  formatNumber,
  formula,
  labelledAxis,
  labelOf,
  last,
  lineSeries,
  members,
  plus,
  refuse,
  sum,
  tex,
  times,
} from '../../working';
import type {
  Axis,
  Chart,
  ChartSeries,
  List,
  Matrix,
  Operand,
  Quantity,
  Work,
} from '../../working';
import { along } from '../common/along';
import { totalOf } from '../common/total';
import { CURVES, growthAt, growthSlope, type CurveName, type Shape } from './growth-curves';

export interface ClarkModel extends Shape {
  readonly curve: CurveName;
  readonly years: Axis;
  /** Months in an accident period, and between its valuations. */
  readonly months: number;
  /** Months from each year's average accident date to its latest valuation. */
  readonly ages: List;
  /** A year with a premium shares the loss ratio; one without has an ultimate of its own. */
  readonly premiums?: List;
  readonly maxAge?: Quantity;
}

const sharesRatio = ({ premiums }: Pick<ClarkModel, 'premiums'>, i: number): boolean =>
  premiums?.has(i) ?? false;

/** The parameters in order: the loss ratio, each free ultimate, θ and ω. */
export function parametersOf(model: Pick<ClarkModel, 'years' | 'premiums' | 'curve'>) {
  const { years } = model;
  const free = members(years).filter((i) => !sharesRatio(model, i));
  const shared = free.length < years.count ? 1 : 0;
  const shape = CURVES[model.curve].parameters.map((name) => (name === 'theta' ? 'θ' : 'ω'));
  const labels = [
    ...(shared ? ['ELR'] : []),
    ...free.map((i) => `Ultimate ${labelOf(years, i)}`),
    ...shape,
  ];
  const theta = shared + free.length + 1;
  return {
    axis: labelledAxis('Parameter', 'p', labels),
    /** The parameter that sets a year's level. */
    levelOf: (i: number) => (sharesRatio(model, i) ? 1 : shared + free.indexOf(i) + 1),
    shape: shape.map((_, at) => theta + at),
  };
}

export function growthToDate(work: Work, model: ClarkModel): List {
  return work.list('growth', model.years, {
    title: 'Share paid to date',
    column: 'Growth',
    symbol: 'G_{#}',
    is: (i) => growthAt(model.curve, model.ages.at(i), model),
    mistake: {
      message:
        'The ages run from the start of the accident year. Take off 6 months, to the average accident date.',
      is: ({ i }) => growthAt(model.curve, formula`${model.ages.at(i)} + 6`, model),
    },
  });
}

export function clarkReserves(work: Work, model: ClarkModel, growth: List, ultimates: List) {
  const { years, maxAge } = model;
  const cutOff =
    maxAge && Number.isFinite(maxAge.value) ? formula`${maxAge} - ${model.months / 2}` : undefined;
  const oldest = Math.max(...model.ages.values) + model.months / 2;
  if (maxAge && maxAge.value < oldest)
    refuse(
      'maxAge',
      `The oldest year is already ${formatNumber(oldest)} months old. The cut-off cannot be earlier.`,
    );
  const final =
    cutOff &&
    work.step('growthAtCutOff', {
      title: 'Share paid by the cut-off',
      symbol: 'G_T',
      is: growthAt(model.curve, cutOff, model),
    });
  const remaining = (i: number) => formula`${final ?? 1} - ${growth.at(i)}`;
  const reserves = work.list('reserves', years, {
    title: 'Reserves',
    name: 'Reserve',
    column: 'Reserve',
    symbol: tex`\hat R_{#}`,
    worked: [last(years)],
    is: (i) => formula`${ultimates.at(i)} * ${remaining(i)}`,
  });
  const total = totalOf(work, 'totalReserve', reserves, {
    title: 'Total reserve',
    symbol: tex`\hat R`,
  });
  return { reserves, total, remaining, cutOff };
}

type Reserves = ReturnType<typeof clarkReserves>;

/** The delta method: Cov(Rᵢ, Rₖ) = gᵢᵀ V gₖ, with the products that are 0 left out. */
export function parameterError(
  work: Work,
  model: ClarkModel,
  ultimates: List,
  { remaining, cutOff }: Reserves,
  covariance: Matrix,
) {
  const { years, ages, premiums, curve } = model;
  const { axis, levelOf, shape } = parametersOf(model);
  const involved = (i: number) => [levelOf(i), ...shape];
  const youngest = last(years);

  const gradient = work.matrix('gradient', [years, axis], {
    title: 'Gradient of each reserve',
    symbol: 'g_{#,#}',
    definition: tex`\frac{\partial \hat R_i}{\partial p}`,
    why: 'A reserve depends on its own level and on the curve. The blanks are 0.',
    worked: [youngest, shape[0] ?? 1],
    is: (i, p) => {
      if (p === levelOf(i))
        return times(sharesRatio(model, i) ? premiums?.at(i) : undefined, remaining(i));
      const name = CURVES[curve].parameters[shape.indexOf(p)];
      if (!name) return undefined;
      const at = (x: Operand) => growthSlope(curve, [name], x, model);
      return cutOff
        ? formula`${ultimates.at(i)} * (${at(cutOff)} - ${at(ages.at(i))})`
        : formula`-${ultimates.at(i)} * ${at(ages.at(i))}`;
    },
  });
  const halfway = work.matrix('covarianceTimesGradient', [years, axis], {
    title: 'The covariance matrix times each gradient',
    symbol: 'h_{#,#}',
    worked: [youngest, 1],
    is: (i, p) =>
      plus(...involved(i).map((q) => formula`${covariance.at(p, q)} * ${gradient.at(i, q)}`)),
  });
  const reserveCovariance = work.matrix('reserveCovariance', [years, { ...years, letter: 'k' }], {
    title: 'Covariance of the reserves',
    symbol: 'K_{#,#}',
    definition: tex`g_i^{\top} V g_k`,
    worked: [Math.max(years.first, youngest - 1), youngest],
    is: (i, k) =>
      plus(...involved(i).map((p) => formula`${gradient.at(i, p)} * ${halfway.at(k, p)}`)),
  });
  const rows = work.list('covarianceRows', years, {
    title: 'Row totals',
    symbol: 'K_{#}',
    is: (i) => sum({ ...years, letter: 'k' }, (k) => reserveCovariance.at(i, k)),
  });
  const variance = totalOf(work, 'parameterVariance', rows, {
    title: 'Parameter variance of the total',
    symbol: 'E',
  });
  return { reserveCovariance, variance };
}

export function totalProcessError(work: Work, scale: Quantity, total: Quantity): Quantity {
  return work.step('processStandardError', {
    title: 'Process error of the total',
    symbol: tex`\mathrm{sd}_V`,
    is: formula`sqrt(${scale} * ${total})`,
  });
}

/** Process variance is σ² times the reserve; parameter variance adds to it. */
export function clarkErrors(
  work: Work,
  { reserves, total }: Reserves,
  scale: Quantity,
  parameter: ReturnType<typeof parameterError>,
) {
  const years = reserves.axis;
  const byYear = along(work, years, last(years));
  const variance = (i: number) => parameter.reserveCovariance.at(i, i);
  const errors = {
    processErrors: byYear('processErrors', {
      title: 'Process error',
      symbol: tex`\mathrm{sd}^{V}_{#}`,
      is: (i) => formula`sqrt(${scale} * ${reserves.at(i)})`,
    }),
    parameterErrors: byYear('parameterErrors', {
      title: 'Parameter error',
      symbol: tex`\mathrm{sd}^{E}_{#}`,
      is: (i) => formula`sqrt(${variance(i)})`,
    }),
    standardErrors: byYear('standardErrors', {
      title: 'Standard error',
      symbol: tex`\mathrm{se}_{#}`,
      is: (i) => formula`sqrt(${scale} * ${reserves.at(i)} + ${variance(i)})`,
    }),
  };
  const process = totalProcessError(work, scale, total);
  const estimation = work.step('parameterStandardError', {
    title: 'Parameter error of the total',
    symbol: tex`\mathrm{sd}_E`,
    is: formula`sqrt(${parameter.variance})`,
  });
  const standardError = work.step('totalStandardError', {
    title: 'Standard error of the total',
    symbol: tex`\mathrm{se}`,
    is: formula`sqrt(${process}^2 + ${estimation}^2)`,
    mistake: {
      message: 'Two standard errors have been added. Add their squares, and then take the root.',
      is: () => formula`${process} + ${estimation}`,
    },
  });
  return {
    ...errors,
    processStandardError: process,
    parameterStandardError: estimation,
    totalStandardError: standardError,
  };
}

export function growthChart(model: ClarkModel, observed: ChartSeries): Chart {
  const oldest = Math.max(...model.ages.values) + model.months / 2;
  const growth = asFunction((age) =>
    growthAt(model.curve, formula`${age} - ${model.months / 2}`, model),
  );
  return {
    title: 'Growth',
    description:
      'The share of the ultimate paid by each age. Everything to the right of the points is extrapolation.',
    x: { title: 'Age in months', includeZero: true },
    y: { title: 'Share of the ultimate', includeZero: true },
    series: [observed, lineSeries('Curve', sampled(growth, 12, 2 * oldest))],
  };
}
