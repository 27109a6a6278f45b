/** Everything that the page may ask of the engine. */
import { expose } from 'comlink';
import { targetsIn } from '../../engine/backwards/results';
import type { ExportFormat, ExportOptions } from '../../engine/exports/options';
import { convertTriangle } from '../../engine/formats/convert-triangle';
import type { Problem } from '../../engine/formats/problem';
import type { ImportOptions } from '../../engine/formats/tables/choices';
import type { Target } from '../../engine/formats/tables/import';
import type { Material, Worksheet } from '../../engine/formats/worksheet';
import type { Response } from '../../engine/practice/marking';
import type { PlotKind } from '../../engine/practice/plot-kinds';
import { attempt, faultsOf, run, type Refused } from '../../engine/run';
import type { Sweep } from '../../engine/what-if/sweep';
import { openLine, stepAsLatex, trace } from '../../engine/working/inspect';
import type { Display } from '../../engine/working/line';
import { TEX, TRACED_TEX } from '../../engine/working/notation';
import { present, type InView } from '../../engine/working/present';
import type { Solution } from '../../engine/working/view';
import type { Work } from '../../engine/working/work';
import { isMissingCode, MISSING_CODE } from '../shell/missing-code';
import { loadMethod } from './methods';

export type PageDisplay = Pick<Display, 'digits' | 'room'>;

export interface SolveRequest {
  readonly only?: InView;
  /** A problem to compare with. */
  readonly pinned?: Problem;
}

/** What the worker tells the page unasked. */
export interface News {
  readonly progress?: number;
  readonly missingCode?: boolean;
}

const tell = (news: News): void => postMessage(news);

function refusal(error: unknown): Refused {
  if (!isMissingCode(error)) return { faults: faultsOf(error) };
  tell({ missingCode: true });
  return { faults: [{ input: '', message: MISSING_CODE }] };
}

/** The last problem solved, kept so that its cells can be opened and traced. */
let latest: { work: Work; display: Display; view: (only?: InView) => Solution } | undefined;

/** Runs actions on a part of the engine that is loaded when it is first needed. */
const onDemand =
  <Part>(load: () => Promise<Part>) =>
  async <Value>(action: (part: Part) => Value | Promise<Value>): Promise<Value | Refused> => {
    try {
      return await action(await load());
    } catch (error) {
      return refusal(error);
    }
  };

const practise = onDemand(() => import('../../engine/practice'));
const exporting = onDemand(() => import('../../engine/exports'));
const reading = onDemand(() => import('../../engine/formats/tables'));

const api = {
  describe: (id: string) => onDemand(() => loadMethod(id))(({ description }) => description),

  solve: (problem: Problem, page: PageDisplay, { only, pinned }: SolveRequest = {}) =>
    onDemand(() => loadMethod(problem.method))(async (method) => {
      const comparing = pinned && (await import('../../engine/what-if/compare'));
      const solved = run(method, problem, { onProgress: (progress) => tell({ progress }) });
      const { work } = solved;
      const display = { ...page, notation: TRACED_TEX };
      const targets = targetsIn(solved.results);
      const compare = pinned && comparing?.comparer(method, { ...solved, problem }, pinned);
      const view = (wanted?: InView) => {
        const solution = { ...present(work, display, wanted), targets };
        return compare ? compare(solution) : solution;
      };
      latest = { work, display, view };
      return view(only);
    }),

  complete: () => attempt(() => latest?.view()),

  stepAsLatex: (id: string) => latest && stepAsLatex(latest.work, id, latest.display.digits),

  sweep: (problem: Problem, wanted: Sweep) =>
    onDemand(() => import('../../engine/what-if/sweep'))(async ({ sweep }) =>
      sweep(await loadMethod(problem.method), problem, wanted),
    ),

  overviewOf: (worksheet: Worksheet, digits: number, upTo?: string) =>
    onDemand(() => import('../../engine/worksheets/overview'))(({ overviewOf }) =>
      overviewOf(worksheet, digits, upTo),
    ),

  exported: (material: Material, format: ExportFormat, options: ExportOptions) =>
    exporting(({ exported }) => exported(material, format, options)),

  printable: (material: Material, options: ExportOptions, room: number) =>
    exporting(({ printable }) => printable(material, options, room)),

  openLine: (address: string) => latest && openLine(latest.work, address, latest.display),

  trace: (address: string) => latest && trace(latest.work, address),

  generate: (method: string, seed: number) => practise(({ generate }) => generate(method, seed)),

  partsOf: (problem: Problem, page: PageDisplay) =>
    practise(({ partsIn }) => partsIn(problem, { ...page, notation: TEX })),

  mark: (problem: Problem, responses: readonly Response[], page: PageDisplay) =>
    practise(({ marksFor }) => marksFor(problem, responses, { ...page, notation: TEX })),

  async faultInAnswer(text: string) {
    const figure = await practise(({ readFigure }) => readFigure(text));
    return 'unreadable' in figure ? figure.unreadable : undefined;
  },

  plotQuestion: (kind: PlotKind, seed: number) =>
    practise(({ plotQuestion }) => plotQuestion(kind, seed)),

  readBlock: (text: string, options: ImportOptions) =>
    reading(({ readBlock }) => readBlock(text, options)),

  importTable: (contents: string | Uint8Array, target: Target, options: ImportOptions) =>
    reading(async ({ importTable, sourceOf }) =>
      importTable(await sourceOf(contents), target, options),
    ),

  likelyKind: (bytes: Uint8Array) =>
    reading(async ({ likelyKind, sourceOf }) => likelyKind(await sourceOf(bytes))),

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
