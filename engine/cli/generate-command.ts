import { methodCalled } from '../catalogue';
import { generate } from '../practice/generate';
import { printOrReport } from './output';

export interface GenerateOptions {
  readonly seed: number;
  readonly count: number;
}

export function generateCommand(method: string, { seed, count }: GenerateOptions): boolean {
  const seeds = Array.from({ length: count }, (_, offset) => seed + offset);
  return seeds.every((each) =>
    printOrReport('', false, () => JSON.stringify(generate(methodCalled(method), each))),
  );
}
