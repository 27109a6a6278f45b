/** Where a table is opened when no problem is waiting for it. */
import type { RawInputs } from '../inputs/spec';
import type { TableKind } from '../tables/guess';

interface TableHome {
  readonly label: string;
  readonly method: string;
  readonly path: string;
  readonly inputs?: RawInputs;
}

export const TABLE_HOMES: Readonly<Record<TableKind, TableHome>> = {
  triangle: { label: 'A triangle, for the chain ladder', method: 'chain-ladder', path: 'triangle' },
  list: {
    label: 'A sample, to be fitted',
    method: 'fit',
    path: 'sample',
    inputs: { family: 'lognormal' },
  },
  table: { label: 'Risks by year, for credibility', method: 'empirical-bayes', path: 'values' },
};
