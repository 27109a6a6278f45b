/** Each past claim, trended, capped and put through the layer. */
import { along } from '../../../derivations/common/along';
import { formatNumber, formula, labelledAxis, members, refuse, replacing } from '../../../working';
import type { List, Operand, Quantity, Work } from '../../../working';

const MOST_CLAIMS = 20_000;

interface Year {
  readonly trendYears: Quantity;
  readonly claims?: Readonly<Record<'loss' | 'alae', List>>;
}

interface Terms {
  readonly attachment: Quantity;
  readonly limit: Quantity;
  readonly policyLimit?: Quantity;
  readonly inflation: Quantity;
  readonly alae: 'pro-rata' | 'included';
}

export function listClaims(years: readonly Year[]) {
  const listed = years.flatMap(({ claims, trendYears }, at) =>
    claims
      ? members(claims.loss.axis).map((j) => ({ year: at + 1, j, ...claims, trendYears }))
      : [],
  );
  if (listed.length > MOST_CLAIMS)
    refuse('years', `There are more than ${formatNumber(MOST_CLAIMS)} claims, which is the limit.`);
  return listed;
}

export function claimsInLayer(work: Work, listed: ReturnType<typeof listClaims>, terms: Terms) {
  const { attachment, limit, policyLimit, inflation, alae } = terms;
  const claims = labelledAxis(
    'Claim',
    'c',
    listed.map(({ year, j }) => `Year ${year}, claim ${j}`),
  );
  // The claim written out is one that reaches the layer and has ALAE to share.
  const shown = listed.findIndex(
    ({ loss, alae: expense, j }) => loss.value(j) > attachment.value && expense.value(j) > 0,
  );
  const byClaim = along(work, claims, Math.max(0, shown) + 1);
  const trended = (part: 'loss' | 'alae') => (c: number) => {
    const claim = listed[c - 1];
    return claim?.[part].has(claim.j)
      ? formula`${claim[part].at(claim.j)} * (1 + ${inflation})^${claim.trendYears}`
      : 0;
  };
  const inLayer = (amount: Operand) => formula`min(max(${amount} - ${attachment}, 0), ${limit})`;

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
    name: 'Loss in the layer for #',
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
    ? alaeInLayer(byClaim, { losses, capped, expenses, layered })
    : undefined;
  return { subject, layered, layeredAlae };
}

function alaeInLayer(
  byClaim: ReturnType<typeof along>,
  {
    losses,
    capped,
    expenses,
    layered,
  }: Readonly<Record<'losses' | 'capped' | 'expenses' | 'layered', List>>,
): List {
  return byClaim('alaeInLayer', {
    title: 'ALAE in the layer',
    name: 'ALAE in the layer for #',
    symbol: 'W_{#}',
    why: 'The reinsurer takes the same share of the ALAE as of the capped loss.',
    is: (c) =>
      layered.value(c) > 0 ? formula`${expenses.at(c)} * (${layered.at(c)} / ${capped.at(c)})` : 0,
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
  });
}
