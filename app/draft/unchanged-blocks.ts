import type { Block, Solution } from '../../engine/working/view';

const isWritten = (block: Block): boolean => block.kind === 'note' || block.contents !== undefined;

/** A table's numbers are not worth comparing: there may be a million of them. */
const isSame = (a: Block, b: Block): boolean =>
  !(a.kind === 'table' && (isWritten(a) || isWritten(b))) &&
  JSON.stringify(a) === JSON.stringify(b);

function reusing(
  before: Solution | undefined,
  next: Solution,
  keep: (old: Block, block: Block) => boolean,
): Solution {
  const shared = (part: 'sections' | 'more') =>
    next[part].map((section, at) => {
      const blocks = section.blocks.map((block, position) => {
        const old = before?.[part][at]?.blocks[position];
        return old && keep(old, block) ? old : block;
      });
      return { ...section, blocks };
    });
  return { ...next, sections: shared('sections'), more: shared('more') };
}

/** A new solution that shares its unchanged blocks with the last, so that they are not drawn again. */
export const withUnchangedBlocks = (before: Solution | undefined, next: Solution): Solution =>
  reusing(before, next, isSame);

/** The whole of a solution, of which `partial` has already been drawn. */
export const completedBy = (partial: Solution | undefined, whole: Solution): Solution =>
  reusing(partial, whole, (old, block) => old.id === block.id && isWritten(old));
