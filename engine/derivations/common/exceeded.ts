import { number } from '../../inputs';
import type { Bounds } from '../../inputs/read-number';

export const LEVEL_EXCEEDED = 'the level to be exceeded';

/** An amount whose chance of being exceeded is wanted. */
export const exceededField = (symbol: string, bounds?: Bounds) =>
  number({ label: 'Level to be exceeded', symbol, meaning: LEVEL_EXCEEDED, ...bounds });
