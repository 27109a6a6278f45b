import { sum, type List, type Quantity, type Work } from '../../working';

export const totalOf = (
  work: Work,
  id: string,
  title: string,
  symbol: string,
  list: List,
): Quantity =>
  work.step(
    id,
    { title, symbol },
    sum([list.axis.letter, list.filled()], (i) => list.at(i)),
  );
