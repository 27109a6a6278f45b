import { expect, it } from 'vitest';
import { METHODS } from '../catalogue';
import { solve } from '../catalogue/solve';
import { blankInputs } from './blank';

it.each(METHODS.map(({ description }) => description))(
  'a blank $id has no figure, and asks for one',
  ({ id, form, examples }) => {
    const inputs = blankInputs(form, examples[0].inputs);
    expect(JSON.stringify(inputs)).not.toMatch(/[:[,]"?-?\d/);
    expect(solve({ format: 1, method: id, inputs }).error.input).not.toBe('');
  },
);
