import type { Axis, List, Operand, Work } from '../../working';

/** A short way to write several lists along one axis, all worked out for the same position. */
export function along(work: Work, axis: Axis, worked?: number) {
  return (
    id: string,
    title: string,
    symbol: string,
    cell: (i: number) => Operand | undefined,
    why?: string,
  ): List =>
    work.list(
      id,
      { title, symbol, why, worked: worked === undefined ? undefined : [worked] },
      axis,
      cell,
    );
}
