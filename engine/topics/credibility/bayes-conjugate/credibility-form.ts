/** The posterior mean as a weighted average of the prior’s and the data’s. */
import {
  blend,
  CREDIBILITY,
  credibilityOf,
} from '../../../derivations/credibility/credibility-weights';
import type { Values } from '../../../derivations/models/parameters';
import type { Distribution } from '../../../distributions';
import { algebra, formula, simplified, tex } from '../../../working';
import type { Expression, Quantity, Work } from '../../../working';
import type { Pair } from './conjugate-pairs';

interface Evidence {
  readonly before: Distribution;
  readonly prior: Values;
  readonly n: Quantity;
  readonly total: Quantity;
  readonly score: Expression;
}

export function credibilityForm(
  work: Work,
  pair: Pair,
  { before, prior, n, total, score }: Evidence,
) {
  if (!before.hasMoment(1)) {
    work.note(
      'The prior has no finite mean, so the estimate is not a weighted average of it and the data.',
    );
    return undefined;
  }
  const priorMean = work.step('priorMean', {
    title: 'Prior mean',
    symbol: 'M',
    is: simplified(before.moment(1)),
  });
  work.algebra('score', {
    title: 'The data alone',
    why: 'Set the derivative of the log-likelihood to zero.',
    lines: [algebra`\ell'(${pair.unknown}) = ${score} = 0`],
  });
  const sampleMean = work.step('sampleMean', {
    title: 'Sample mean',
    symbol: tex`\bar x`,
    why: 'It solves that equation, so it is the maximum likelihood estimate.',
    is: formula`${total} / ${n}`,
  });
  const k = work.step('k', {
    title: 'What the prior is worth, in observations',
    name: 'Credibility constant',
    symbol: 'k',
    is: pair.constant(prior),
    mistake: {
      message: 'The credibility constant is upside down.',
      is: ({ right }) => formula`1 / ${right}`,
    },
  });
  work.algebra('rearranged', {
    supports: ['credibility'],
    title: 'Rearrange the posterior mean',
    why: tex`With $s = n\bar x$, it splits into a weighted average.`,
    lines: [
      tex`\tilde{${pair.unknown}} = \frac{s + kM}{n + k} = \frac{n}{n + k}\,\bar x + \frac{k}{n + k}\,M`,
    ],
  });
  const credibility = work.step('credibility', { ...CREDIBILITY, is: credibilityOf(n, k) });
  work.step('check', {
    title: 'The same estimate',
    symbol: tex`\tilde{${pair.unknown}}`,
    why: 'It is linear in the data, so it is also Bühlmann’s.',
    is: blend(credibility, sampleMean, priorMean),
  });
  return { priorMean, sampleMean, k, credibility };
}
