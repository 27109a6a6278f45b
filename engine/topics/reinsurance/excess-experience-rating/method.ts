import { totalOf } from '../../../derivations/common/total';
import { layerFields } from '../../../derivations/reinsurance/layer';
import { choice, number, rate, records, repeated } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { formula, members, percent, plus, prose, sum } from '../../../working';
import { layerChart } from './charts';
import { claimsInLayer, listClaims } from './claims';
import { examples } from './examples';

export default defineMethod({
  id: 'excess-experience-rating',
  title: 'Experience rating of a layer',
  topic: 'reinsurance',
  position: 1,
  summary: 'Price an excess-of-loss treaty from its past claims: trend, cap, layer, then develop.',
  conventions:
    'Each claim is trended, capped at the policy limit and put through the layer. Each year’s total is then developed.',
  keywords: ['burning cost', 'XOL', 'per occurrence', 'ALAE', 'pro rata', 'retention', 'casualty'],
  inputs: {
    ...layerFields,
    policyLimit: number({ label: 'Policy limit', symbol: 'U', above: 0, mayBeInfinite: true })
      .optional()
      .shown(),
    inflation: rate({ label: 'Claims inflation a year', symbol: 'i' }).withDefault(0).shown(),
    alae: choice({ label: 'ALAE' }, [
      { value: 'pro-rata', label: 'Shared pro rata' },
      { value: 'included', label: 'Included with the loss' },
    ])
      .withDefault('pro-rata')
      .shown(),
    years: repeated({ label: 'Experience', item: 'Year' }, (y) => ({
      premium: number({ label: 'Subject premium', symbol: `P_{${y}}`, above: 0 }),
      trendYears: number({ label: 'Years of trend', symbol: `t_{${y}}` }),
      development: number({ label: 'Excess development', symbol: `f_{${y}}`, above: 0 }),
      claims: records(
        { title: 'Claim', letter: 'j', first: 1 },
        { label: 'Claims' },
        {
          loss: { label: 'Loss', symbol: `X_{${y},#}`, atLeast: 0 },
          alae: { label: 'ALAE', symbol: `E_{${y},#}`, atLeast: 0, blanks: true },
        },
      )
        .optional()
        .shown(),
    })),
  },
  examples,

  solve(work, inputs) {
    const { attachment, limit, years } = inputs;
    const listed = listClaims(years);

    work.section('Each claim');
    const { subject, layered, layeredAlae } = claimsInLayer(work, listed, inputs);

    work.section('Each year');
    const developed = work.list(
      'developed',
      { title: 'Year', letter: 'y', first: 1, count: years.length },
      {
        title: 'Developed cost to the layer',
        column: 'Developed',
        symbol: 'D_{#}',
        why: 'Development comes last, and applies to the layer’s total: it allows for claims that have yet to reach it.',
        is: (y) => {
          const own = members(layered.axis).filter((c) => listed[c - 1]?.year === y);
          if (own.length === 0) return 0;
          return formula`${sum(['c', own], (c) => plus(layered.at(c), layeredAlae?.at(c)))} * ${years[y - 1]?.development ?? NaN}`;
        },
      },
    );
    const total = totalOf(work, 'total', developed, { title: 'Total cost', symbol: 'D' });
    const premium = work.step('premium', {
      title: 'Total subject premium',
      symbol: 'P',
      is: plus(...years.map((year) => year.premium)),
    });
    const lossCost = work.step('rate', {
      title: 'Experience rate',
      symbol: 'r',
      is: formula`${total} / ${premium}`,
    });

    work.chart(
      () =>
        layerChart(
          subject,
          attachment,
          limit,
          layeredAlae ? 'Trended, capped loss' : 'Trended loss and ALAE',
        ),
      ['inLayer'],
    );
    const reaching = layered.values.filter((amount) => amount > 0).length;
    work.conclude(
      prose`The layer’s expected loss and ALAE is ${percent(lossCost)} of the subject premium.`,
      prose`That is ${total} on ${premium}, from ${reaching} ${reaching === 1 ? 'claim' : 'claims'} in the layer. With few claims in a layer, an exposure rate deserves more weight.`,
    );
    return { inLayer: layered, alaeInLayer: layeredAlae, developed, total, rate: lossCost };
  },
});
