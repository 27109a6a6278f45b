import { sum, type About, type List, type Quantity, type Work } from '../../working';

export const totalOf = (work: Work, id: string, list: List, about: About): Quantity =>
  work.step(id, { ...about, is: sum([list.axis.letter, list.filled()], (i) => list.at(i)) });
