import { along } from '../../../derivations/common/along';
import { totalOf } from '../../../derivations/common/total';
import { layerFields } from '../../../derivations/reinsurance/layer';
import { choice, number, rate, records, repeated } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import {
  formatNumber,
  formula,
  labelledAxis,
  members,
  percent,
  plus,
  prose,
  refuse,
  replacing,
  sum,
} from '../../../working';
import type { Operand } from '../../../working';
import { layerChart } from './charts';
import { examples } from './examples';

const MOST_CLAIMS = 20_000;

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

  solve(work, { attachment, limit, policyLimit, inflation, alae, years }) {
    const listed = years.flatMap(({ claims, trendYears }, at) =>
      claims
        ? members(claims.loss.axis).map((j) => ({ year: at + 1, j, ...claims, trendYears }))
        : [],
    );
    if (listed.length > MOST_CLAIMS)
      refuse(
        'years',
        `There are more than ${formatNumber(MOST_CLAIMS)} claims, which is the limit.`,
      );
    const claims = labelledAxis(
      'Claim',
      'c',
      listed.map(({ year, j }) => `Year ${year}, claim ${j}`),
    );
    // The claim written out is one that reaches the layer and has ALAE to share.
    const telling = listed.findIndex(
      ({ loss, alae: expense, j }) => loss.value(j) > attachment.value && expense.value(j) > 0,
    );
    const byClaim = along(work, claims, Math.max(0, telling) + 1);
    const trended = (part: 'loss' | 'alae') => (c: number) => {
      const claim = listed[c - 1];
      return claim?.[part].has(claim.j)
        ? formula`${claim[part].at(claim.j)} * (1 + ${inflation})^${claim.trendYears}`
        : 0;
    };
    const inLayer = (amount: Operand) => formula`min(max(${amount} - ${attachment}, 0), ${limit})`;

    work.section('Each claim');
    const losses = byClaim('trendedLosses', {
      title: 'Trended loss',
      symbol: "X'_{#}",
      why: 'Trend comes first, since it can carry a claim into the layer.',
      is: trended('loss'),
    });
    const capped = policyLimit
      ? byClaim('cappedLosses', {
          title: 'Capped loss',
          symbol: 'Y_{#}',
          why: 'The insurer pays no more than the policy limit.',
          is: (c) => formula`min(${losses.at(c)}, ${policyLimit})`,
          mistake: {
            message: 'The trended losses have not been capped at the policy limit.',
            is: ({ i: c }) => losses.at(c),
          },
        })
      : losses;
    const expenses = byClaim('trendedAlae', {
      title: 'Trended ALAE',
      symbol: "E'_{#}",
      is: trended('alae'),
      mistake: {
        message: 'The ALAE has not been trended.',
        is: ({ right }) => replacing(right, inflation, 0),
      },
    });
    const shared = alae === 'pro-rata';
    const subject = shared
      ? capped
      : byClaim('combined', {
          title: 'Loss and ALAE',
          symbol: 'S_{#}',
          is: (c) => formula`${capped.at(c)} + ${expenses.at(c)}`,
        });
    const layered = byClaim('inLayer', {
      title: 'In the layer',
      symbol: 'Z_{#}',
      is: (c) => inLayer(subject.at(c)),
      mistake: {
        message:
          'The losses have been put into the layer before being trended. Trend comes first, since the layer is fixed.',
        is: ({ i: c }) => {
          const claim = listed[c - 1];
          return (
            claim &&
            formula`${inLayer(claim.loss.at(claim.j))} * (1 + ${inflation})^${claim.trendYears}`
          );
        },
      },
    });
    const layeredAlae = shared
      ? byClaim('alaeInLayer', {
          title: 'ALAE in the layer',
          symbol: 'W_{#}',
          why: 'The reinsurer takes the same share of the ALAE as of the capped loss.',
          is: (c) =>
            layered.value(c) > 0
              ? formula`${expenses.at(c)} * (${layered.at(c)} / ${capped.at(c)})`
              : 0,
          mistake: [
            {
              message:
                'All of a claim’s ALAE has been put in the layer. Share it in proportion to the loss.',
              is: ({ i: c }) => (layered.value(c) > 0 ? expenses.at(c) : 0),
            },
            {
              message:
                'The ALAE has been shared over the uncapped loss. Use the loss after the policy limit.',
              is: ({ i: c, right }) => replacing(right, capped, losses.at(c)),
            },
          ],
        })
      : undefined;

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
          const own = members(claims).filter((c) => listed[c - 1]?.year === y);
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

    work.chart(() =>
      layerChart(
        subject,
        attachment,
        limit,
        shared ? 'Trended, capped loss' : 'Trended loss and ALAE',
      ),
    );
    const reaching = layered.values.filter((amount) => amount > 0).length;
    work.conclude(
      prose`The layer’s expected loss and ALAE is ${percent(lossCost)} of the subject premium.`,
      prose`That is ${total} on ${premium}, from ${reaching} ${reaching === 1 ? 'claim' : 'claims'} in the layer. The fewer those are, the more weight an exposure rate deserves.`,
    );
    return { inLayer: layered, alaeInLayer: layeredAlae, developed, total, rate: lossCost };
  },
});
