/** A new deployment removes the files that a page opened before it still asks for. */

export const MISSING_CODE =
  'A part of Workings could not be fetched. It may have been updated, or you may be offline. Reloading keeps your work.';

/** Browsers throw a plain TypeError, so their wording is all that tells: Chromium's and Firefox's, then WebKit's. */
export const isMissingCode = (error: unknown): boolean =>
  error instanceof TypeError &&
  /dynamically imported module|importing a module script failed/i.test(error.message);
