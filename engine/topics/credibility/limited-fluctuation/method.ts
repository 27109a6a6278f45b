import { twoSidedZ } from '../../../derivations/common/interval';
import { blend, CREDIBILITY } from '../../../derivations/credibility/credibility-weights';
import { choice, group, number, probability } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { formula, pathOf, percent, plus, prose, refuse, tex } from '../../../working';
import { ruleChart } from './charts';
import { examples } from './examples';
import { squareRootRule } from './square-root-rule';

const BASES = {
  aggregate: {
    label: 'Total losses',
    why: 'Total losses vary both with the number of claims and with their sizes.',
  },
  frequency: { label: 'Number of claims', why: 'Only the number of claims varies here.' },
  severity: { label: 'Mean claim', why: 'Only the sizes of the claims vary here.' },
} as const;

export default defineMethod({
  id: 'limited-fluctuation',
  title: 'Limited fluctuation credibility',
  topic: 'credibility',
  position: 1,
  summary: 'The standard for full credibility, and the square-root rule for less.',
  conventions:
    'The full standard is in expected claims. Counts are Poisson unless a dispersion is given.',
  keywords: [
    'classical credibility',
    'full credibility',
    'partial credibility',
    '1082',
    'square root rule',
  ],
  inputs: {
    basis: choice({ label: 'What is estimated' }, [
      { value: 'aggregate', label: BASES.aggregate.label },
      { value: 'frequency', label: BASES.frequency.label },
      { value: 'severity', label: BASES.severity.label },
    ])
      .withDefault('aggregate')
      .shown(),
    p: probability({
      label: 'Probability',
      meaning: 'chance of lying within the tolerance',
      symbol: 'p',
    }),
    tolerance: number({
      label: 'Tolerance',
      symbol: 'r',
      above: 0,
      hint: 'How near to its mean the estimate must be, as a share of that mean.',
    }),
    severityCv: number({
      label: 'Coefficient of variation of a claim',
      symbol: tex`\mathrm{CV}`,
      atLeast: 0,
    })
      .withDefault(0)
      .shown()
      .when('basis', ['aggregate', 'severity']),
    claims: number({ label: 'Claims in the experience', symbol: 'n', atLeast: 0 })
      .optional()
      .shown(),
    dispersion: number({
      label: 'Variance over mean of the count',
      symbol: tex`\phi`,
      atLeast: 0,
      hint: 'For counts that are not Poisson.',
    })
      .optional()
      .when('basis', ['aggregate', 'frequency']),
    claimRate: number({ label: 'Claims per exposure', symbol: tex`\lambda`, above: 0 }).optional(),
    meanClaim: number({ label: 'Mean claim', symbol: tex`\theta`, above: 0 }).optional(),
    premiums: group(
      { label: 'Premiums to blend' },
      {
        observed: number({
          label: 'From the experience',
          meaning: 'the estimate from experience',
          symbol: tex`\bar X`,
        }),
        manual: number({ label: 'Manual', meaning: 'the manual estimate', symbol: 'M' }),
      },
    ).optional(),
  },
  examples,

  solve(work, inputs) {
    const { basis, p, tolerance, severityCv, claims, dispersion, claimRate, meanClaim, premiums } =
      inputs;
    if (basis === 'severity' && severityCv.value === 0) {
      refuse(
        pathOf(severityCv),
        'Claims that never vary need no standard. Give their coefficient of variation.',
      );
    }
    if (premiums && !claims)
      refuse('claims', 'Fill in the claims in the experience: they set its weight.');

    work.section('Full credibility');
    work.algebra('criterion', {
      supports: ['baseStandard'],
      title: 'The criterion',
      why: tex`The estimate $\bar X$ is about normal, so its standard deviation must be small enough beside its mean.`,
      uses: [tolerance, p],
      lines: [
        tex`P\bigl(|\bar X - E[\bar X]| \le r\,E[\bar X]\bigr) \ge p`,
        tex`z\,\sqrt{\operatorname{Var}(\bar X)} \le r\,E[\bar X]`,
      ],
    });
    const z = twoSidedZ(work, p);
    const base = work.step('baseStandard', {
      title: 'Standard for a Poisson count',
      symbol: tex`\lambda_0`,
      is: formula`(${z} / ${tolerance})^2`,
      mistake: {
        message: 'A one-sided percentile has been used. The estimate may miss on either side.',
        is: () => formula`(normalQuantile(${p}) / ${tolerance})^2`,
      },
    });
    const spread = plus(
      basis === 'severity' ? undefined : (dispersion ?? 1),
      basis === 'frequency' ? undefined : formula`${severityCv}^2`,
    );
    const fullStandard = work.step('fullStandard', {
      title: 'Standard, in expected claims',
      name: 'Full standard in expected claims',
      symbol: 'n_F',
      why: BASES[basis].why,
      is: basis === 'frequency' && !dispersion ? base : formula`${base} * ${spread}`,
      mistake: {
        message: 'That is the standard for the number of claims alone. Their sizes vary too.',
        is: () => base,
      },
    });
    const exposureStandard =
      claimRate &&
      work.step('exposureStandard', {
        title: 'Standard, in exposures',
        name: 'Full standard in exposures',
        symbol: 'e_F',
        is: formula`${fullStandard} / ${claimRate}`,
      });
    const lossStandard =
      meanClaim &&
      work.step('lossStandard', {
        title: 'Standard, in expected losses',
        name: 'Full standard in expected losses',
        symbol: 's_F',
        is: formula`${fullStandard} * ${meanClaim}`,
      });

    work.section('Partial credibility');
    const why = tex`With this weight, $Z\bar X$ varies just as much as a fully credible estimate does.`;
    const credibility =
      claims &&
      work.step('credibility', { ...CREDIBILITY, why, is: squareRootRule(claims, fullStandard) });
    const premium =
      premiums &&
      credibility &&
      work.step('premium', {
        title: 'Credibility premium',
        symbol: 'P',
        is: blend(credibility, premiums.observed, premiums.manual),
      });

    work.chart(() => ruleChart(fullStandard, claims));
    work.conclude(
      prose`Full credibility needs ${fullStandard} expected claims.
        ${credibility && prose`With ${claims}, the credibility is ${percent(credibility)}.`}`,
      prose`${exposureStandard && prose`The standard is ${exposureStandard} exposures.`}
        ${lossStandard && prose`It is ${lossStandard} in expected losses.`}
        ${premium && prose`The credibility premium is ${premium}.`}`,
    );
    return { z, fullStandard, exposureStandard, lossStandard, credibility, premium };
  },
});
