/** All that the page asks of the table reader. It is loaded when a table first arrives. */
export { likelyKind } from './guess';
export { importTable } from './import';
export { readBlock, sourceOf } from './sheet';
