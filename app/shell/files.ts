import { requireReadableSize } from '../../engine/text/decode';
import { isWorksheet, type Material } from '../../engine/worksheets/worksheet';
import { writeProblem } from '../../engine/worksheets/write-material';
import { download } from './download';

export async function bytesOf(file: File): Promise<Uint8Array> {
  requireReadableSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

export const jsonFile = (text: string): Blob => new Blob([text], { type: 'application/json' });

export function saveAsFile(material: Material): void {
  const name = material.title || (isWorksheet(material) ? 'worksheet' : material.method);
  download(jsonFile(writeProblem(material)), name, 'json');
}
