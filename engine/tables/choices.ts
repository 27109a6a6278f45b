/** The choices made in reading a table. Each can be overruled, on the page and by a flag of the same name. */
import { InputError, refuse } from '../text/input-error';
import type { DecimalMark } from '../text/number-text';
import { listed } from './cells';

/** A choice without `values` takes its own from the file. */
export const CHOICES = {
  sheet: { label: 'Sheet' },
  separator: {
    label: 'Cells are parted by',
    values: {
      comma: 'Commas',
      list: 'Commas with a space, so 1,400 is one number',
      semicolon: 'Semicolons',
      tab: 'Tabs',
      bar: 'Bars',
      space: 'Spaces',
      gaps: 'Spaces, but 1 234 is one number',
      none: 'Nothing: one cell a line',
    },
  },
  decimal: { label: 'Decimal mark', values: { '.': 'Point: 1,234.5', ',': 'Comma: 1.234,5' } },
  rows: { label: 'Rows to read' },
  headings: { label: 'The first row is', values: { yes: 'Headings', no: 'Data' } },
  labels: { label: 'The first column is', values: { yes: 'Labels', no: 'Data' } },
  totals: { label: 'Rows and columns of sums are', values: { drop: 'Left out', keep: 'Data' } },
  layout: {
    label: 'Layout',
    values: { wide: 'A grid', long: 'One row a cell', payments: 'Payments to sum' },
  },
  turned: { label: 'Rows and columns are', values: { no: 'As they stand', yes: 'Swapped' } },
  segment: { label: 'Line, company or table' },
  origin: { label: 'Column of origins' },
  development: { label: 'Column of ages or dates' },
  column: { label: 'Column of values' },
  dates: { label: 'Dates are', values: { dmy: 'Day, month, year', mdy: 'Month, day, year' } },
  period: {
    label: 'Sum by',
    values: { year: 'Year', 'half-year': 'Half-year', quarter: 'Quarter', month: 'Month' },
  },
  lags: { label: 'Lags are counted from', values: { '0': '0', '1': '1' } },
  valuation: { label: 'Valued at the end of' },
  premiums: { label: 'Column of premiums' },
  zeros: {
    label: 'Zeros below the diagonal are',
    values: { blank: 'Blanks', zero: 'Claims of 0' },
  },
  figures: {
    label: 'The figures are',
    values: { cumulative: 'Cumulative', incremental: 'Incremental' },
  },
  blanks: {
    label: 'Blank increments are',
    values: { nil: 'Nothing paid', missing: 'Not known' },
  },
  idle: {
    label: 'Early years without claims are',
    values: { drop: 'Left out', keep: 'Data' },
  },
  amounts: {
    label: 'Beside exposures, the claims are',
    values: { 'per-unit': 'Per unit of exposure', totals: 'Totals' },
  },
  tally: {
    label: 'Each figure is',
    values: { yes: 'One policy’s claims', no: 'A number of policies' },
  },
  match: {
    label: 'Join it to the other inputs by',
    values: { labels: 'Their labels', position: 'Position' },
  },
} as const;

export type Choice = keyof typeof CHOICES;

type ValueOf<Name extends Choice> = (typeof CHOICES)[Name] extends { values: infer Values }
  ? keyof Values & string
  : string;

export type ImportOptions = { readonly [Name in Choice]?: string } & {
  /** The mark to assume where the table itself gives no sign. */
  readonly usualDecimal?: DecimalMark;
};

export interface Decision {
  readonly choice: Choice;
  /** Empty where any text may be given. */
  readonly options: readonly string[];
  /** Absent while it is an open question. */
  readonly chosen?: string;
}

export function valuesOf(choice: Choice): Readonly<Record<string, string>> {
  const described = CHOICES[choice];
  return 'values' in described ? described.values : {};
}

/** For a choice that the file leaves open. */
export interface Doubt {
  readonly question: string;
}

/** Keeps the choices, and the notes on what was left out or rearranged, as a table is read. */
export class Reading {
  readonly decisions: Decision[] = [];
  readonly notes: string[] = [];

  constructor(readonly options: ImportOptions) {}

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }

  /**
   * The user's choice or, failing that, the one that the file suggests. `meaning` finds the option
   * for a choice that was spelled another way.
   */
  decide<Name extends Choice>(
    choice: Name,
    suggest: () => ValueOf<Name> | Doubt,
    options: readonly string[] = Object.keys(valuesOf(choice)),
    meaning?: (given: string) => string | undefined,
  ): ValueOf<Name> {
    const given = this.options[choice];
    const outcome =
      given === undefined ? suggest() : this.matched(choice, meaning?.(given) ?? given, options);
    const chosen = typeof outcome === 'string' ? outcome : undefined;
    this.record({ choice, options, chosen });
    if (typeof outcome === 'string') return outcome as ValueOf<Name>;
    const question = { option: choice, choices: options };
    throw new InputError([{ input: '', message: outcome.question, question }]);
  }

  /** A choice may come up twice, as the order of dates does. It is listed once. */
  private record(decision: Decision): void {
    const at = this.decisions.findIndex(({ choice }) => choice === decision.choice);
    if (at < 0) this.decisions.push(decision);
    else if (decision.chosen === undefined) this.decisions[at] = decision;
  }

  chosen(choice: Choice): string | undefined {
    return this.decisions.find((decision) => decision.choice === choice)?.chosen;
  }

  /** By name in any case; a sheet or a column also by its number from 1. */
  private matched(choice: Choice, given: string, options: readonly string[]): string {
    if (options.length === 0) return given;
    const named = options.find((each) => each.toLowerCase() === given.trim().toLowerCase());
    const found = named ?? ('values' in CHOICES[choice] ? undefined : options[Number(given) - 1]);
    if (found !== undefined) return found;
    this.record({ choice, options });
    refuse('', `There is no ${choice} “${given}”. Choose one of: ${listed(options)}.`);
  }
}
