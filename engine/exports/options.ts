export const CONTENTS = ['both', 'questions', 'solutions'] as const;

export const EXTENSIONS = { tex: 'tex', xlsx: 'xlsx', moodle: 'xml' } as const;

export type ExportFormat = keyof typeof EXTENSIONS;

/** The printed page's width, in digits. */
export const PRINTED_ROOM = 80;

export const MOST_VERSIONS = 200;

export interface ExportOptions {
  readonly contents: (typeof CONTENTS)[number];
  /** How many versions with new numbers. Without this, the material is exported as it is. */
  readonly versions?: number;
  /** The first version's. */
  readonly seed?: number;
  /** Every step and chart, and not only the route to the answer. */
  readonly everything?: boolean;
  readonly digits: number;
}
