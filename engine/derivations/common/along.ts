import type { About, Axis, List, Operand, Work } from '../../working';

/** Writes several lists along one axis, each worked out for the same position. */
export const along =
  (work: Work, axis: Axis, worked?: number) =>
  (id: string, step: About & { readonly is: (i: number) => Operand | undefined }): List =>
    work.list(id, axis, { worked: worked === undefined ? undefined : [worked], ...step });
