/** Texts that would be code in some format, in every place that a user can type. */
import { combined } from '../worksheets/worksheet';

export const HOSTILE_TEXTS = [
  '=1+1',
  '\\input{x}',
  '50% & up',
  'Bühlmann',
  ']]>',
  '<img src=x onerror=alert(1)>',
  '{1:NUMERICAL:=1}',
  '#$_^~',
];

const everything = HOSTILE_TEXTS.join(' ');

export const HOSTILE = combined(everything, [
  {
    format: 1,
    title: '',
    items: [{ id: 'a', note: `${everything} $\\input{x}$ $x^2^3$ $\\frac{a}{b}$ 保険 😀 \u0007` }],
  },
  {
    format: 1,
    method: 'differentials',
    title: '=1+1',
    statement: `${everything}\n\n| =1+1 | [a] |\n| *b | \\\\ |\n\n${'W'.repeat(300)}`,
    inputs: {
      factors: [
        {
          name: '\\input{x}',
          levels: HOSTILE_TEXTS,
          differentials: HOSTILE_TEXTS.map((_, at) => 1 + at / 10),
        },
      ],
      earnedPremiums: HOSTILE_TEXTS.map((_, at) => 1000 + at),
      losses: HOSTILE_TEXTS.map((_, at) => 700 + 9 * at),
      basePremium: 100,
      permissibleLossRatio: 0.75,
    },
  },
]);
