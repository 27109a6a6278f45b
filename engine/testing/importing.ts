import { findMethod } from '../catalogue';
import { withValues } from '../inputs/raw';
import { importTable } from '../tables';

export const imported = (method, path, source, options = {}, inputs = {}) =>
  importTable(source, { form: findMethod(method).description.form, path, inputs }, options);

/** The inputs that a table gives. */
export function read(...given) {
  const { changes, fault } = imported(...given);
  if (fault) throw new Error(fault.message);
  return withValues({}, changes);
}

export const lines = (...rows) => rows.join('\n');
