/** Every export. Each format's code is loaded only when it is asked for. */
import type { MethodMap } from '../method/question';
import type { Material } from '../worksheets/worksheet';
import { bookletOf, type Chapter } from './booklet';
import { handoutOf } from './handout';
import type { ExportFormat, ExportOptions } from './options';

export async function exported(
  material: Material,
  methods: MethodMap,
  format: ExportFormat,
  options: ExportOptions,
): Promise<Uint8Array> {
  // Moodle shuffles its questions and marks each alone.
  const handout = handoutOf(material, methods, options, format !== 'moodle');
  if (format === 'xlsx') return (await import('./workbook')).workbookOf(handout, options);
  const write =
    format === 'tex' ? (await import('./latex')).latexOf : (await import('./moodle')).moodleOf;
  return new TextEncoder().encode(write(handout, options));
}

/** For the browser to print. */
export const printable = (
  material: Material,
  methods: MethodMap,
  options: ExportOptions,
  room: number,
): Chapter[] => bookletOf(handoutOf(material, methods, options), options, room);
