/** Log-likelihoods with a penalty for each parameter. In Loss Models' form, larger is better. */
import { familyName, SEVERITY_FAMILIES, type Family } from '../../distributions';
import { capitalised } from '../../text/names';
import { concerning, formula, listOf, namedAxis, prose, tex, verdict } from '../../working';
import type { List, Mistake, Operand, Quantity, Work } from '../../working';
import { Likelihood } from './likelihood';
import { sourcesOf, type Observations } from './observations';

export const akaike = (logLikelihood: Operand, r: Operand) => formula`${logLikelihood} - ${r}`;

export const schwarz = (logLikelihood: Operand, r: Operand, n: Operand) =>
  formula`${logLikelihood} - ${r} / 2 * ln(${n})`;

/** The usual mistake in Schwarz's criterion. */
export const unhalved = (operandsAt: (i: number) => Parameters<typeof schwarz>): Mistake => ({
  message: tex`The penalty is half of $r \ln n$.`,
  is({ i }) {
    const [logLikelihood, r, n] = operandsAt(i);
    return formula`${logLikelihood} - ${r} * ln(${n})`;
  },
});

/** The position of the highest score. A tie goes to the first. */
export const bestIn = (score: List): number =>
  score.filled().toSorted((a, b) => score.value(b) - score.value(a))[0] ?? NaN;

export function scoresOf(
  work: Work,
  logLikelihood: Quantity,
  estimated: number,
  n: Quantity,
  symbol = 'r',
) {
  const r = work.step('r', { title: 'Parameters estimated', symbol, is: estimated });
  const aic = work.step('aic', {
    title: 'Akaike’s criterion',
    symbol: tex`\mathrm{AIC}`,
    why: 'In this form, larger is better.',
    is: akaike(logLikelihood, r),
    mistake: {
      message:
        'That is the form that software reports. Here the score is the log-likelihood less the number of parameters.',
      is: ({ right }) => formula`-2 * ${right}`,
    },
  });
  const sbc = work.step('sbc', {
    title: 'Schwarz’s criterion',
    symbol: tex`\mathrm{SBC}`,
    is: schwarz(logLikelihood, r, n),
    mistake: unhalved(() => [logLikelihood, r, n]),
  });
  const deviance = (id: string, name: string, score: Quantity, why?: string) =>
    work.step(id, {
      title: `${name} as software reports it`,
      symbol: tex`\mathrm{${name}}_{-2\ell}`,
      why,
      is: formula`-2 * ${score}`,
    });
  return {
    aic,
    sbc,
    aicDeviance: deviance('aicDeviance', 'AIC', aic, 'Multiplied by −2, smaller is better.'),
    sbcDeviance: deviance('sbcDeviance', 'SBC', sbc),
  };
}

export function compareFamilies(work: Work, data: Observations) {
  const families = SEVERITY_FAMILIES;
  const labels = families.map((family) => family.title);
  const axis = namedAxis('Family', 'k', labels);
  const maxima = Float64Array.from(families, (family) => {
    if (data.exact?.value(1) === 0 && !family.allowsZero) return NaN;
    const likelihood = new Likelihood(family, data);
    const maximum = likelihood.maximum();
    return maximum ? likelihood.at(maximum) : NaN;
  });
  const logLikelihoods = work.foundList('familyLogLikelihoods', axis, {
    title: 'Each family’s greatest log-likelihood',
    name: 'Greatest log-likelihood',
    column: 'Log-likelihood',
    symbol: tex`\ell_{#}`,
    why: 'Each is fitted to the same claims, with all its parameters free.',
    equation: tex`\ell_k = \max \ell`,
    from: sourcesOf(data),
    is: maxima,
  });
  const each = (id: string, column: string, symbol: string, cell: (k: number) => Operand) =>
    work.list(id, axis, {
      title: `Each family’s ${column}`,
      name: capitalised(column),
      column: capitalised(column),
      symbol,
      is: (k) => (logLikelihoods.has(k) ? cell(k) : undefined),
    });
  const r = each(
    'familyParameters',
    'parameters',
    'r_{#}',
    (k) => Object.keys(families[k - 1]?.parameters ?? {}).length,
  );
  const aic = each('familyAic', 'AIC', tex`\mathrm{AIC}_{#}`, (k) =>
    akaike(logLikelihoods.at(k), r.at(k)),
  );
  const sbc = each('familySbc', 'SBC', tex`\mathrm{SBC}_{#}`, (k) =>
    schwarz(logLikelihoods.at(k), r.at(k), data.n),
  );

  const bestBy = (score: List) => families[bestIn(score) - 1];
  const byAic = bestBy(aic);
  const bySbc = bestBy(sbc);
  const unfitted = families.filter((_, at) => !logLikelihoods.has(at + 1)).map(familyName);
  if (unfitted.length > 0)
    work.note(prose`There is no maximum for the ${listOf(unfitted)}.`, ['familyAic', 'familySbc']);
  if (!byAic || !bySbc) return undefined;
  const preferred = (criterion: string, family: Family, score: List) =>
    verdict({
      name: `The family that ${criterion} prefers`,
      is: family.id,
      says: prose`${criterion} prefers the ${familyName(family)}.`,
      from: [score],
    });
  const bestByAic = preferred('AIC', byAic, aic);
  const bestBySbc = preferred('SBC', bySbc, sbc);
  const words =
    byAic === bySbc
      ? prose`Both AIC and SBC prefer the ${familyName(byAic)}.`
      : prose`AIC prefers the ${familyName(byAic)}, and SBC the ${familyName(bySbc)}.`;
  return {
    preference: prose`${concerning(bestByAic, bestBySbc)}${words}`,
    results: {
      families: families.map(({ id }) => id),
      logLikelihoods,
      aic,
      sbc,
      bestByAic,
      bestBySbc,
    },
  };
}
