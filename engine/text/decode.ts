import { refuse } from './input-error';

const LARGEST_FILE = 50 * 1024 * 1024;

export function requireReadableSize(bytes: number): void {
  if (bytes > LARGEST_FILE) refuse('', 'The file is larger than 50 MB, which is the limit.');
}

const startsWith = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);

export const isWorkbook = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b, 3, 4);

function utf16(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

/** A file's text: UTF-8 or UTF-16, with or without a mark; failing those, Windows-1252. */
export function decode(bytes: Uint8Array): string {
  requireReadableSize(bytes.length);
  if (isWorkbook(bytes)) refuse('', 'This is a workbook or a zip file, and text is needed here.');
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    refuse('', 'This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.');
  }
  if (startsWith(bytes, 0x25, 0x50, 0x44, 0x46)) {
    refuse('', 'This is a PDF file. Select its table, copy it, and paste it into the grid.');
  }
  const text = decodeAs(utf16(bytes) ?? 'utf-8', bytes) ?? decodeAs('windows-1252', bytes);
  if (text === undefined || text.includes('\0')) refuse('', 'This is not a text file.');
  return text;
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    if (encoding === 'utf-8') return decoder.decode(bytes);
    // Node's fast path for whole buffers reads Windows-1252 as Latin-1, which has no €.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}
