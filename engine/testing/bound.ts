/** What takes a method or a map of them, bound to the whole catalogue. */
import { methodCalled, METHODS_BY_ID } from '../catalogue';
import * as exports from '../exports';
import * as handouts from '../exports/handout';
import { MarkScheme } from '../marking/mark-scheme';
import * as practice from '../practice/generate';
import * as overviews from '../worksheets/overview';
import * as versions from '../worksheets/versions';

const withMethods =
  (action) =>
  (material, ...rest) =>
    action(material, METHODS_BY_ID, ...rest);

export const exported = withMethods(exports.exported);
export const handoutOf = withMethods(handouts.handoutOf);
export const overviewOf = withMethods(overviews.overviewOf);
export const versionOf = withMethods(versions.versionOf);

export const generate = (id, ...rest) => practice.generate(methodCalled(id), ...rest);
export const practiceFor = (id) => methodCalled(id).practice;
export const schemeOf = (problem) => new MarkScheme(methodCalled(problem.method), problem);
