/** The worker's entry: everything that the page may ask of the engine. */
import { expose } from 'comlink';
import { targetsIn } from '../../engine/backwards/results';
import { convertTriangle } from '../../engine/formats/convert-triangle';
import { decode } from '../../engine/formats/decode';
import { readProblem, type Problem } from '../../engine/formats/problem';
import { importTable, type ImportOptions, type Target } from '../../engine/formats/tables/import';
import { readBlock } from '../../engine/formats/tables/sheet';
import { findMethod } from '../../engine/methods';
import type { Response } from '../../engine/practice/marking';
import type { PlotKind } from '../../engine/practice/plot-kinds';
import { attempt, workOut } from '../../engine/solve';
import { openLine, trace } from '../../engine/working/inspect';
import type { Display } from '../../engine/working/line';
import { TEX, TRACED_TEX } from '../../engine/working/notation';
import { present } from '../../engine/working/present';
import type { Target as ResultTarget } from '../../engine/working/view';
import type { Work } from '../../engine/working/work';

export type PageDisplay = Pick<Display, 'digits' | 'room'>;

/** The last problem solved, kept so that its cells can be opened and traced. */
let latest: { work: Work; display: Display; targets: readonly ResultTarget[] } | undefined;

const textOf = (source: string | Uint8Array) =>
  typeof source === 'string' ? source : decode(source);

async function practise<Value>(
  action: (practice: typeof import('../../engine/practice')) => Value,
) {
  const practice = await import('../../engine/practice');
  return attempt(() => action(practice));
}

const api = {
  describe: (method: string) => findMethod(method)?.description,

  solve: (problem: Problem, page: PageDisplay, only?: readonly string[]) =>
    attempt(() => {
      const { work, results } = workOut(problem, {
        onProgress: (progress) => postMessage({ progress }),
      });
      const display = { ...page, notation: TRACED_TEX };
      const targets = targetsIn(results);
      const solution = { ...present(work, display, only), targets };
      latest = { work, display, targets };
      return solution;
    }),

  complete: () =>
    attempt(() => latest && { ...present(latest.work, latest.display), targets: latest.targets }),

  openLine: (address: string) => latest && openLine(latest.work, address, latest.display),

  trace: (address: string) => latest && trace(latest.work, address),

  generate: (method: string, seed: number) => practise(({ generate }) => generate(method, seed)),

  partsOf: (problem: Problem, page: PageDisplay) =>
    practise(({ partsIn }) => partsIn(problem, { ...page, notation: TEX })),

  mark: (problem: Problem, responses: readonly Response[], page: PageDisplay) =>
    practise(({ marksFor }) => marksFor(problem, responses, { ...page, notation: TEX })),

  async faultInAnswer(text: string) {
    const reading = (await import('../../engine/practice')).readFigure(text);
    return 'unreadable' in reading ? reading.unreadable : undefined;
  },

  plotQuestion: (kind: PlotKind, seed: number) =>
    practise(({ plotQuestion }) => plotQuestion(kind, seed)),

  readProblem: (bytes: Uint8Array) => attempt(() => readProblem(decode(bytes))),

  readBlock: (text: string, options: ImportOptions) => attempt(() => readBlock(text, options)),

  importTable: (source: string | Uint8Array, target: Target, options: ImportOptions) =>
    attempt(() => importTable(textOf(source), target, options)),

  convertTriangle: (...given: Parameters<typeof convertTriangle>) =>
    attempt(() => convertTriangle(...given)),

  /** Holds a lock for as long as the worker lives. Its release is the only sign of a silent death. */
  holdLock: (name: string) =>
    new Promise<void>((held) => {
      void navigator.locks.request(name, () => {
        held();
        return new Promise(() => undefined);
      });
    }),
};

export type EngineApi = typeof api;

expose(api);
