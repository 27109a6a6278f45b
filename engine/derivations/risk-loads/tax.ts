import { number } from '../../inputs';

export const taxRateField = (label: string, symbol: string) =>
  number({ label, symbol, atLeast: 0, below: 1, advice: 'Type it as 0.21 or 21%.' });
