import 'mathjs/number';

/** mathjs exports its factories, but declares no types for them. */
declare module 'mathjs/number' {
  export function createParse(dependencies: object): (text: string) => object;
}
