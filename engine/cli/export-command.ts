import { writeFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { exported } from '../exports';
import type { ExportFormat, ExportOptions } from '../exports/options';
import { readMaterial } from '../formats/material';
import { WITHDRAWN } from '../formats/rewording';
import { asWorksheet, combined, labelOfPart, partsIn } from '../formats/worksheet';
import type { Material, Worksheet } from '../formats/worksheet';
import { faultsOf } from '../run';
import { refusedWithin } from '../working/input-error';
import { Linker } from '../worksheets/linking';
import { reportFaults, tell } from './output';
import { onFile, readTextFile } from './read-file';

export interface ExportCommandOptions extends ExportOptions {
  readonly to: ExportFormat;
  readonly out: string;
  readonly title?: string;
}

function materialIn(files: readonly string[], { title, out }: ExportCommandOptions): Material {
  const materials = files.map((file) => {
    const text = readTextFile(file);
    return refusedWithin('', `${file}: `, () => readMaterial(text));
  });
  const [only] = materials;
  if (only && materials.length === 1) return title ? { ...only, title } : only;
  return combined(title ?? basename(out, extname(out)), materials);
}

function tellOfWithdrawals(worksheet: Worksheet): void {
  const linker = new Linker(worksheet);
  for (const part of partsIn(worksheet)) {
    const { statement, withdrawn } = linker.problemOf(part);
    if (withdrawn && !statement) tell(`Part ${labelOfPart(worksheet, part.id)}: ${WITHDRAWN}`);
  }
}

/** Writes nothing unless every problem is solved. */
export async function exportCommand(
  files: readonly string[],
  options: ExportCommandOptions,
): Promise<boolean> {
  try {
    const material = materialIn(files, options);
    const bytes = await exported(material, options.to, options);
    onFile(options.out, 'written', () => writeFileSync(options.out, bytes));
    tellOfWithdrawals(asWorksheet(material));
    return true;
  } catch (error) {
    reportFaults('', faultsOf(error));
    return false;
  }
}
