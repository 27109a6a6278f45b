/** A problem or a worksheet in an address: the version, a dot, then JSON, deflated, in base64url. */
import { InputError, refuse } from '../text/input-error';
import type { Material } from './worksheet';

const LINK_FORMAT = 1;

/** Mail programs and course sites cut longer addresses. */
const LONGEST_LINK = 8000;
const LARGEST_UNPACKED = 2 * 1024 * 1024;

const DAMAGED = 'The link is damaged or cut short. Ask for it again, or for the file.';

/** Undefined if it is too large for a link. */
export async function packLink(material: Material): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(material)]);
  if (json.size > LARGEST_UNPACKED) return undefined;
  const packed = json.stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  if (bytes.length > (LONGEST_LINK * 3) / 4) return undefined;
  const base64 = btoa(String.fromCharCode(...bytes));
  return `${LINK_FORMAT}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

async function inflated(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  // The format ends in a checksum, so a changed character cannot become a changed number.
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough<Uint8Array<ArrayBuffer>>(new DecompressionStream('deflate'))
    .getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > LARGEST_UNPACKED) {
      await reader.cancel();
      refuse('', 'The link unpacks to more than 2 MB, which is the limit.');
    }
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}

/** The JSON in a link, still to be checked. */
export async function unpackLink(packed: string): Promise<string> {
  const [, version, data] = /^(\d+)\.([\w-]+)$/.exec(packed) ?? [];
  if (Number(version) > LINK_FORMAT) {
    refuse('', 'The link was made by a newer Workings. Update this one to open it.');
  }
  if (data === undefined) refuse('', DAMAGED);
  try {
    const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
    return await inflated(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuse('', DAMAGED);
  }
}
