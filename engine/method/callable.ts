/** The methods that a notebook can call. Whatever loads a method puts it here. */
import type { Method } from './method';

export const CALLABLE = new Map<string, Method>();

/** `chainLadder` is the method `chain-ladder`. */
export const idOfCall = (name: string): string =>
  name.replace(/(?<=.)[A-Z]/g, (letter) => `-${letter}`).toLowerCase();

/** The ids that a text may be calling. */
export const idsCalledIn = (text: string): string[] =>
  [...text.matchAll(/([A-Za-z]{1,40})\(\s*\w{1,40}\s*=/g)].map(([, name = '']) => idOfCall(name));
