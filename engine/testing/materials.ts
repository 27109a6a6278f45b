import { METHODS } from '../catalogue';

export const OPTIONS = { contents: 'both', digits: 6 };

export const EXAMPLES = METHODS.map(({ description: { id, examples } }) =>
  examples.map((example) => ({ format: 1, method: id, ...example })),
);

export const FIRST_EXAMPLES = EXAMPLES.map(([first]) => first);
