import { barChart } from '../../../charts/bar-chart';
import {
  clarkErrors,
  clarkReserves,
  growthChart,
  growthToDate,
  parameterError,
  parametersOf,
} from '../../../derivations/reserving/clark-reserves';
import type { ClarkModel } from '../../../derivations/reserving/clark-reserves';
import { curveField, growthTex, maxAgeField } from '../../../derivations/reserving/growth-curves';
import { periodField, periodsOf, strideOf } from '../../../derivations/reserving/periods';
import { latestClaims } from '../../../derivations/reserving/projection';
import {
  cellPath,
  cumulativeRunOff,
  incrementsOf,
  triangleFields,
  YEARS,
} from '../../../derivations/reserving/run-off';
import type { RunOff } from '../../../derivations/reserving/run-off';
import { list } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import {
  formula,
  labelOf,
  last,
  members,
  percent,
  prose,
  refuse,
  scatterSeries,
  sum,
  tex,
} from '../../../working';
import type { List, Point, Quantity, Work } from '../../../working';
import { ClarkLikelihood } from './clark-likelihood';
import { residualChart, scaleFactor } from './clark-residuals';
import { examples } from './examples';

export default defineMethod({
  id: 'clark',
  title: 'Clark’s growth curves',
  topic: 'reserving',
  position: 9,
  summary: 'Fit a development curve by maximum likelihood, in the LDF or the Cape Cod form.',
  conventions:
    'Columns are 12 months apart unless the labels, or you, say otherwise, and ages count from the average accident date. A year with a premium takes the Cape Cod form, and one without it the LDF form. The information is the observed one.',
  keywords: [
    'LDF curve fitting',
    'loglogistic',
    'Weibull',
    'tail',
    'truncation',
    'parameter variance',
    'IBNR',
    'triangle',
  ],
  inputs: {
    ...triangleFields,
    curve: curveField,
    premiums: list(YEARS, {
      label: 'Earned premiums',
      symbol: 'P_{#}',
      above: 0,
      blanks: true,
      hint: 'For the Cape Cod form. A year left blank has its own ultimate.',
    }).optional(),
    maxAge: maxAgeField,
    period: periodField,
  },
  examples,

  solve(work, inputs) {
    const { curve, premiums, maxAge } = inputs;

    work.section('The triangle');
    const runOff = cumulativeRunOff(work, inputs);
    const { years, latestAge } = runOff;
    const increments = incrementsOf(work, inputs);
    const latest = latestClaims(work, runOff);
    checkYears(work, runOff, latest, premiums);
    const { name, months } = periodsOf(
      work,
      inputs.triangle,
      inputs.period,
      'Ages are still in months.',
    );
    const ages = work.list('months', years, {
      title: 'Age of the average accident',
      column: 'Months',
      symbol: 'x_{#}',
      why: `The ${name}’s age in months, less the ${months / 2} to its average accident date.`,
      is: (i) => formula`${months * (latestAge(i) + 1)} - ${months / 2}`,
    });

    work.section('Maximum likelihood');
    work.algebra('likelihood', {
      title: 'The model',
      why: 'An increment from age $x$ to $y$ is over-dispersed Poisson. For any curve, the best ultimates make the fitted claims to date equal the actual ones.',
      lines: [
        growthTex(curve),
        tex`\mu_{i,j} = U_i\,\bigl(G(y) - G(x)\bigr)`,
        tex`\ell = \sum \bigl(X_{i,j}\ln\mu_{i,j} - \mu_{i,j}\bigr)`,
      ],
    });
    const likelihood = new ClarkLikelihood(curve, increments, months, premiums);
    const maximum = likelihood.maximum() ?? refuseFit();
    const [theta, omega] = maximum.map((value, at) => {
      const [name, letter] = at === 0 ? ['theta', 'θ'] : ['omega', 'ω'];
      const about = {
        title: `Estimate of ${letter}`,
        symbol: `\\hat\\${name}`,
        equation: `\\frac{\\partial\\ell}{\\partial\\${name}} = 0`,
      };
      return work.found(name, { ...about, from: [increments, premiums], is: value });
    });
    const model: ClarkModel = {
      curve,
      theta: theta ?? refuseFit(),
      omega,
      years,
      months,
      ages,
      premiums,
      maxAge,
    };

    work.section('Ultimates and reserves');
    const growth = growthToDate(work, model);
    const lossRatio = premiums && capeCodRatio(work, premiums, latest, growth);
    const ultimates = work.list('ultimates', years, {
      title: 'Ultimate claims, with no cut-off',
      column: 'Ultimate',
      symbol: 'U_{#}',
      worked: [last(years)],
      is: (i) =>
        lossRatio && premiums.has(i)
          ? formula`${premiums.at(i)} * ${lossRatio}`
          : formula`${latest.at(i)} / ${growth.at(i)}`,
    });
    const reserves = clarkReserves(work, model, growth, ultimates);
    if (!maxAge && growth.value(0) < 0.8) {
      work.warn(
        'Over a fifth of even the oldest year’s ultimate lies beyond the triangle, and rests on the curve alone. Consider a cut-off age.',
        'maxAge',
      );
    }

    work.section('The scale factor');
    const { axis } = parametersOf(model);
    const { scale, fitted } = scaleFactor(work, model, increments, ultimates, axis.count);

    work.section('Parameter variance');
    const inverse = likelihood.inverseInformation(maximum) ?? refuseFit();
    const covariance = work.foundMatrix('covariance', [axis, { ...axis, letter: 'q' }], {
      title: 'Covariance of the parameters',
      symbol: 'V_{#,#}',
      why: 'The inverse of the observed information, times the scale factor.',
      equation: tex`V = \hat\sigma^2\,\bigl(-\partial^2\ell\bigr)^{-1}`,
      from: [increments, scale, ultimates, theta, omega],
      is: inverse.map((row) => row.map((cell) => cell * scale.value)),
    });
    const parameter = parameterError(work, model, ultimates, reserves, covariance);

    work.section('Standard errors');
    const errors = clarkErrors(work, reserves, scale, parameter);

    work.chart(() => {
      const points = increments
        .filledCells()
        .map(([i, j]): Point => [months * (j + 1), runOff.claims.value(i, j) / ultimates.value(i)]);
      return growthChart(model, scatterSeries('Claims over their ultimate', points));
    });
    work.chart(() => residualChart(increments, fitted, scale, months));
    work.chart(() =>
      barChart({
        title: 'Errors by year',
        description:
          'Parameter error usually dominates in the LDF form, where each year has a parameter of its own.',
        measure: 'Amount',
        bars: {
          Reserve: reserves.reserves,
          'Process error': errors.processErrors,
          'Parameter error': errors.parameterErrors,
        },
      }),
    );
    work.conclude(
      prose`The total reserve is ${reserves.total}, with a standard error of ${errors.totalStandardError}.`,
      prose`The process error is ${errors.processStandardError} and the parameter error ${errors.parameterStandardError}.
        ${lossRatio && prose`The fitted loss ratio is ${percent(lossRatio)}.`}`,
    );
    return {
      theta,
      omega,
      lossRatio,
      scale,
      ultimates,
      reserves: reserves.reserves,
      totalReserve: reserves.total,
      ...errors,
      covariance,
    };
  },
});

function refuseFit(): never {
  refuse(
    'triangle',
    'The search for the curve did not converge: the likelihood has no maximum that these claims can fix. They may show no sign of slowing, or too few ages. Try another curve, or the chain ladder.',
  );
}

function checkYears(
  work: Work,
  { claims, years, latestAge }: RunOff,
  latest: List,
  premiums?: List,
): void {
  if (premiums && premiums.axis.count > years.count)
    refuse(premiums.path([years.count]), 'There is no accident year for this premium.');
  const free = members(years).filter((i) => !premiums?.has(i));
  const empty = free.find((i) => latest.value(i) <= 0);
  if (empty !== undefined) {
    refuse(
      cellPath(empty, latestAge(empty)),
      `Accident year ${labelOf(years, empty)} has no positive claims to date, so it can have no ultimate of its own. Give it a premium, or remove it.`,
    );
  }
  if (premiums && free.length > 0) {
    work.warn(
      `Accident year ${free.map((i) => labelOf(years, i)).join(', ')} has no premium, so it takes the LDF form.`,
      'premiums',
    );
  }
  if (strideOf(claims) > 1) {
    refuse(
      'triangle',
      'Each accident period here is valued several times before it ends, and Clark’s curves need one valuation a period. Keep only those columns, or use the chain ladder.',
    );
  }
}

function capeCodRatio(work: Work, premiums: List, latest: List, growth: List): Quantity {
  const over = ['i', premiums.filled()] as const;
  return work.step('lossRatio', {
    title: 'Expected loss ratio',
    symbol: tex`\mathrm{ELR}`,
    why: 'Claims to date over used-up premium.',
    is: formula`${sum(over, (i) => latest.at(i))} / ${sum(over, (i) => formula`${premiums.at(i)} * ${growth.at(i)}`)}`,
  });
}
