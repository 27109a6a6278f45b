/** What a file chooser offers. */
export const TABLE_FILES = '.csv,.tsv,.txt,.xlsx,.xlsm,text/*';
export const OPENABLE = `.json,${TABLE_FILES},application/json`;
