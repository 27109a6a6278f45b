import { LEVEL_EXCEEDED } from '../../../derivations/common/exceeded';
import { domainOf } from '../../../derivations/extremes/shape';
import { severityField } from '../../../derivations/models/severity-input';
import type { Distribution } from '../../../distributions';
import { number } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import {
  asFunction,
  curve,
  evaluate,
  formatNumber,
  formula,
  lineSeries,
  prose,
  replacing,
  tex,
} from '../../../working';
import type { Chart, ChartSeries, Expression, Operand, Quantity, Work } from '../../../working';
import { examples } from './examples';
import { attractionOf, type Attraction } from './normalising';

export default defineMethod({
  id: 'block-maxima',
  title: 'Limit of block maxima',
  topic: 'extremes',
  position: 1,
  summary:
    'The constants that make the largest of n losses converge, and the limit that it reaches.',
  conventions:
    'The scale is cₙ and the location dₙ. Other constants serve too, and only shift and stretch the limit.',
  keywords: [
    'MDA',
    'maximum domain of attraction',
    'Fisher-Tippett',
    'Fréchet',
    'Gumbel',
    'GEV',
    'normalising constants',
  ],
  inputs: {
    severity: severityField,
    n: number({ label: 'Losses in a block', symbol: 'n', atLeast: 2, atMost: 1e9 })
      .withDefault(100)
      .shown(),
    level: number({
      label: 'Chance that the maximum exceeds',
      meaning: LEVEL_EXCEEDED,
      symbol: 'm',
    }).optional(),
  },
  examples,

  solve(work, inputs) {
    const { n, level } = inputs;
    work.section('The losses and their maximum');
    const { severity } = inputs.severity(work);
    work.algebra('maximum', {
      title: 'What must converge',
      why: 'The largest of $n$ independent losses is below an amount only if all of them are.',
      lines: [
        tex`P\Bigl(\frac{M_n - d_n}{c_n} \le x\Bigr) = \bigl(1 - S(c_n x + d_n)\bigr)^n`,
        tex`-\ln H(x) = \lim_{n\to\infty} n\,S(c_n x + d_n)`,
      ],
    });

    work.section('The limit');
    const attraction = attractionOf(work, severity);
    if (!attraction) {
      work.conclude(
        prose`The maxima of this ${severity.name} have no limiting distribution, whatever the constants.`,
      );
      return { limit: 'none' };
    }
    const { limit, xi, alpha } = attraction;

    work.section('The constants for this block');
    const location = work.step('location', {
      title: 'Centre',
      symbol: 'd_n',
      is: attraction.location(n),
    });
    const scale = work.step('scale', {
      title: 'Scale',
      symbol: 'c_n',
      is: attraction.scale(n, location),
      mistake: {
        message: tex`The power is $1/\kappa$, not $\kappa$.`,
        is: ({ right }) =>
          alpha && limit === 'frechet' ? replacing(right, alpha, formula`1 / ${alpha}`) : undefined,
      },
    });
    const chance = level && exceedance(work, { severity, attraction, n, location, scale }, level);

    work.chart(() => convergenceChart(severity, attraction, n.value));
    work.conclude(
      prose`The maxima tend to a ${domainOf(xi)} distribution, with $\xi$ = ${xi}.`,
      prose`For a block of ${n}, $c_n$ = ${scale} and $d_n$ = ${location}. Other constants serve too, and only shift and stretch the limit.
        ${chance && prose`The maximum exceeds ${level} with probability ${chance.limiting} by the limit, and ${chance.exact} exactly.`}`,
    );
    return { limit, xi, alpha, location, scale, probability: chance };
  },
});

const exactCdf = (severity: Distribution, n: Operand, amount: Operand): Expression =>
  formula`(1 - ${severity.survival(amount)})^${n}`;

const limitingCdf = ({ rate }: Attraction, x: Operand): Expression => formula`exp(-${rate(x)})`;

interface Block extends Readonly<Record<'n' | 'location' | 'scale', Quantity>> {
  readonly severity: Distribution;
  readonly attraction: Attraction;
}

function exceedance(
  work: Work,
  { severity, attraction, n, location, scale }: Block,
  level: Quantity,
) {
  const x = work.step('standardised', {
    title: 'The amount, standardised',
    symbol: 'x',
    is: formula`(${level} - ${location}) / ${scale}`,
  });
  const [from, to] = attraction.support;
  const inside = x.value > from && x.value < to;
  return {
    limiting: work.step('limitingProbability', {
      title: 'Chance of a larger maximum, by the limit',
      symbol: '1 - H(x)',
      is: inside ? formula`1 - ${limitingCdf(attraction, x)}` : Number(x.value <= from),
    }),
    exact: work.step('exactProbability', {
      title: 'The same, exactly',
      symbol: 'P(M_n > m)',
      is: formula`1 - ${exactCdf(severity, n, level)}`,
    }),
  };
}

/** Where the limit has all but a little of its probability. */
function extentOfLimit({ limit, alpha }: Attraction): [number, number] {
  const root = 1 / (alpha?.value ?? 1);
  if (limit === 'frechet') return [0, Math.min(50 ** root, 12)];
  return limit === 'gumbel' ? [-2.5, 6] : [-Math.min(6 ** root, 12), 0];
}

function convergenceChart(severity: Distribution, attraction: Attraction, block: number): Chart {
  const [from, to] = extentOfLimit(attraction);
  const sizes = [...new Set([2, 10, block])].toSorted((a, b) => a - b);
  const series = sizes.map((n): ChartSeries => {
    const location = evaluate(attraction.location(n));
    const scale = evaluate(attraction.scale(n, location));
    return lineSeries(
      `n = ${formatNumber(n)}`,
      curve((x) => evaluate(exactCdf(severity, n, scale * x + location)), from, to, 80),
    );
  });
  const limit = curve(
    asFunction((x) => limitingCdf(attraction, x)),
    from,
    to,
  );
  return {
    title: 'Convergence',
    description:
      'The exact distribution function of the standardised maximum, which closes on the limit as the block grows. If the losses are themselves a GEV, the curves coincide.',
    x: { title: 'Standardised maximum, x' },
    y: { title: 'Chance of x or less', domain: [0, 1] },
    series: [...series, lineSeries('Limit', limit, { colour: 'guide', dashed: true })],
  };
}
