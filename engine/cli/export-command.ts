import { writeFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { METHODS_BY_ID } from '../catalogue';
import { exported } from '../exports';
import type { ExportFormat, ExportOptions } from '../exports/options';
import { WITHDRAWN } from '../method/rewording';
import { faultsOf, refusedWithin } from '../text/input-error';
import { Linker } from '../worksheets/linking';
import { readMaterial } from '../worksheets/material';
import { asWorksheet, combined, labelOfPart, partsIn } from '../worksheets/worksheet';
import type { Material, Worksheet } from '../worksheets/worksheet';
import { reportFaults, tell } from './output';
import { onFile, readProblemFile } from './read-file';

export interface ExportCommandOptions extends ExportOptions {
  readonly to: ExportFormat;
  readonly out: string;
  readonly title?: string;
}

function materialIn(files: readonly string[], { title, out }: ExportCommandOptions): Material {
  const materials = files.map((file) => {
    const text = readProblemFile(file);
    return refusedWithin('', `${file}: `, () => readMaterial(text));
  });
  const [only] = materials;
  if (only && materials.length === 1) return title ? { ...only, title } : only;
  return combined(title ?? basename(out, extname(out)), materials);
}

function tellOfWithdrawals(worksheet: Worksheet): void {
  const linker = new Linker(worksheet, METHODS_BY_ID);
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
    const bytes = await exported(material, METHODS_BY_ID, options.to, options);
    onFile(options.out, 'written', () => writeFileSync(options.out, bytes));
    tellOfWithdrawals(asWorksheet(material));
    return true;
  } catch (error) {
    reportFaults('', faultsOf(error));
    return false;
  }
}
