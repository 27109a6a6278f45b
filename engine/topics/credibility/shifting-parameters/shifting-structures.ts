/** The variance components of the shifting model: estimated, and compared between structures. */
import { verdictOn } from '../../../derivations/common/significance';
import type { Experience } from '../../../derivations/credibility/structural-parameters';
import { akaike, bestIn } from '../../../derivations/fitting/scores';
import {
  formula,
  labelledAxis,
  labelOf,
  percent,
  prose,
  refuse,
  tex,
  verdict,
} from '../../../working';
import type { Operand, Quantity, Work } from '../../../working';
import { LARGEST_RHO, maximiseRestricted } from './restricted-likelihood';
import type { History, Maximum, Structure } from './restricted-likelihood';

export const STRUCTURES: readonly { readonly value: Structure; readonly label: string }[] = [
  { value: 'none', label: 'No shifts' },
  { value: 'ar1', label: 'AR(1)' },
  { value: 'ma1', label: 'MA(1)' },
];

export const COMPONENTS = {
  betweenVariance: { title: 'Variance between risks', symbol: tex`\tau^2` },
  processVariance: { title: 'Process variance', symbol: tex`\sigma^2` },
  shiftVariance: { title: 'Variance of the shifts', symbol: tex`\delta^2` },
  rho: { title: 'Correlation of successive shifts', symbol: tex`\rho` },
} as const;

export interface Variances {
  readonly betweenVariance: Quantity;
  readonly processVariance: Quantity;
  readonly shiftVariance?: Quantity;
  readonly rho?: Quantity;
}

const longestOf = (histories: readonly History[]): number =>
  Math.max(...histories.map(({ values }) => values.filter((value) => !Number.isNaN(value)).length));

const FEWEST_YEARS = { none: 2, ar1: 3, ma1: 3 } as const;

function checkEstimable(histories: readonly History[], structure: Structure, input: string): void {
  if (histories.length < 2)
    refuse(input, 'One risk cannot show how risks differ. Add others, or give the parameters.');
  if (longestOf(histories) < FEWEST_YEARS[structure]) {
    refuse(
      input,
      `This structure needs a risk with at least ${FEWEST_YEARS[structure]} years. Add years, or give the parameters.`,
    );
  }
  const varies = ({ values }: History) =>
    new Set(values.filter((value) => !Number.isNaN(value))).size > 1;
  if (!histories.some(varies))
    refuse(input, 'No risk’s claims ever change, so the likelihood has no maximum.');
}

export function estimateVariances(
  work: Work,
  experience: Experience,
  histories: readonly History[],
  structure: Structure,
): { variances: Variances; maximum: Maximum } {
  const { claims, exposures, input } = experience;
  checkEstimable(histories, structure, input);
  const maximum = maximiseRestricted(histories, structure);
  const { between, process, shift, rho } = maximum.components;
  const found = (id: keyof typeof COMPONENTS, value: number, why?: string) =>
    work.found(id, {
      ...COMPONENTS[id],
      why,
      equation: tex`\ell_R \text{ is greatest in } ${COMPONENTS[id].symbol}`,
      from: [claims, exposures],
      is: value,
    });
  const variances = {
    betweenVariance: found(
      'betweenVariance',
      between,
      tex`Restricted maximum likelihood allows for having estimated $\mu$. No formula gives its maximum.`,
    ),
    processVariance: found('processVariance', process),
    ...(structure !== 'none' && {
      shiftVariance: found('shiftVariance', shift),
      rho: found('rho', rho),
    }),
  };
  for (const { table, value } of [
    variances.betweenVariance,
    variances.processVariance,
    variances.shiftVariance,
  ].filter((each) => each !== undefined)) {
    if (value === 0)
      work.warn(`${table.identity.title}: the likelihood is greatest at 0, the edge of its range.`);
  }
  if (structure !== 'none' && Math.abs(rho) > LARGEST_RHO[structure] - 1e-6) {
    work.warn(
      'The correlation is at the edge of its range, so this structure may not suit the data.',
    );
  }
  const weights = new Set(
    histories.flatMap(({ exposures }) => [...exposures].filter((each) => !Number.isNaN(each))),
  );
  if (structure === 'ma1' && weights.size === 1) {
    work.warn(
      'With equal exposures, MA(1) shifts cannot be told from process variance. Other splits of the two give the same forecasts.',
    );
  }
  return { variances, maximum };
}

/** `maximum` is that of the chosen structure, which has been found already. */
export function compareStructures(
  work: Work,
  { claims, exposures }: Experience,
  histories: readonly History[],
  { structure, significance }: { structure: Structure; significance: Quantity },
  maximum: Maximum,
) {
  if (longestOf(histories) < FEWEST_YEARS.ar1) return undefined;
  const axis = labelledAxis(
    'Structure',
    's',
    STRUCTURES.map(({ label }) => label),
  );
  const logLikelihoods = work.foundList('structureLogLikelihoods', axis, {
    title: 'Each structure’s greatest restricted log-likelihood',
    name: 'Greatest restricted log-likelihood',
    column: 'Log-likelihood',
    symbol: tex`\ell_{#}`,
    why: 'They have the same mean, so their restricted likelihoods can be compared.',
    equation: tex`\ell_s = \max \ell_R`,
    from: [claims, exposures],
    is: Float64Array.from(
      STRUCTURES,
      ({ value }) =>
        (value === structure ? maximum : maximiseRestricted(histories, value)).logLikelihood,
    ),
  });
  const aic = work.list('structureAic', axis, {
    title: 'Akaike’s criterion',
    column: 'AIC',
    symbol: tex`\mathrm{AIC}_{#}`,
    why: 'Shifts add two parameters. Larger is better.',
    is: (s) => akaike(logLikelihoods.at(s), s === 1 ? 2 : 4),
  });
  const withShifts = (cell: (s: number) => Operand) => (s: number) =>
    s === 1 ? undefined : cell(s);
  const likelihoodRatios = work.list('likelihoodRatios', axis, {
    title: 'Likelihood-ratio statistic against no shifts',
    column: 'Statistic',
    symbol: 'T_{#}',
    is: withShifts((s) => formula`2 * max(0, ${logLikelihoods.at(s)} - ${logLikelihoods.at(1)})`),
  });
  const pValues = work.list('pValues', axis, {
    title: 'p-value',
    symbol: 'P_{#}',
    why: tex`The null hypothesis puts $\delta^2$ at the edge of its range, so the chi-square is only a guide.`,
    is: withShifts((s) => formula`chiSquareSurvival(2, ${likelihoodRatios.at(s)})`),
  });
  // With no shifts chosen, the test is of the likelier kind.
  const chosen = STRUCTURES.findIndex(({ value }) => value === structure) + 1;
  const tested =
    chosen > 1 ? chosen : 2 + Number(logLikelihoods.value(3) > logLikelihoods.value(2));
  const pValue = pValues.quantity(tested);
  const best = STRUCTURES[bestIn(aic) - 1];
  return {
    verdict: prose`The evidence for ${labelOf(axis, tested)} shifts is ${verdictOn(pValue, significance)} (p-value ${percent(pValue)}).`,
    results: {
      structures: STRUCTURES.map(({ value }) => value),
      logLikelihoods,
      aic,
      likelihoodRatios,
      pValues,
      bestByAic:
        best &&
        verdict({
          name: 'The structure that AIC prefers',
          is: best.value,
          says: prose`The structure that AIC prefers is “${best.label}”.`,
          from: [aic],
        }),
    },
  };
}
