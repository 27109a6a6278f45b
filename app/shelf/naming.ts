import catalogue from 'virtual:catalogue';
import { isWorksheet, partsIn, type Material } from '../../engine/worksheets/worksheet';

export const methodTitle = (method: string): string =>
  catalogue.find(({ id }) => id === method)?.title ?? method;

export const nameOf = (material: Material): string =>
  material.title?.trim() ||
  (isWorksheet(material) ? 'Untitled worksheet' : methodTitle(material.method));

export function kindOf(material: Material): string {
  if (!isWorksheet(material)) return methodTitle(material.method);
  const count = partsIn(material).length;
  return `Worksheet of ${count} ${count === 1 ? 'problem' : 'problems'}`;
}
