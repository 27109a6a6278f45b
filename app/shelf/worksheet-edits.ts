/** Changes to a worksheet. Nothing here alters what it is given. */
import { movedPath, TEXT } from '../../engine/inputs/in-text';
import { textOf } from '../../engine/inputs/raw';
import type { Problem } from '../../engine/method/problem';
import { freshId, isPart, isWorksheet } from '../../engine/worksheets/worksheet';
import type {
  Material,
  Worksheet,
  WorksheetItem,
  WorksheetPart,
} from '../../engine/worksheets/worksheet';

export const withItem = (worksheet: Worksheet, item: WorksheetItem): Worksheet => ({
  ...worksheet,
  items: worksheet.items.map((each) => (each.id === item.id ? item : each)),
});

/** A link into a notebook follows its number. If that is deleted, the link is seen to be broken. */
function edited(part: WorksheetPart, problem: Problem): WorksheetPart {
  const [before = '', after = ''] = [part.problem, problem].map(({ inputs }) =>
    textOf(inputs[TEXT]),
  );
  const links = part.links?.map((link) => ({
    ...link,
    input: movedPath(link.input, before, after) ?? 'a deleted number',
  }));
  return { ...part, problem, ...(links && { links }) };
}

export function withProblem<Held extends Material>(material: Held, id: string, problem: Problem) {
  if (!isWorksheet(material)) return problem as Held;
  const item = material.items.find((each) => each.id === id);
  return (item && isPart(item) ? withItem(material, edited(item, problem)) : material) as Held;
}

export const withAdded = (
  worksheet: Worksheet,
  contents: { readonly problem: Problem } | { readonly note: string },
): Worksheet => ({
  ...worksheet,
  items: [...worksheet.items, { id: freshId(worksheet), ...contents }],
});

/** Takes an item out and, given a position, puts it in there. */
export function withPlaced(worksheet: Worksheet, item: WorksheetItem, at?: number): Worksheet {
  const others = worksheet.items.filter(({ id }) => id !== item.id);
  return { ...worksheet, items: at === undefined ? others : others.toSpliced(at, 0, item) };
}
