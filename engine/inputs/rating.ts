import type { Axis } from '../expression/axis';
import { List } from '../expression/table';
import { Faults, refuse } from '../text/input-error';
import { classCount, className, factorShapes, levelsOf, type FactorShape } from './classes';
import { Field, required, type Labelled } from './field';
import { asArray, isBlank, isRecord, joinPath, trimmed, valueAt } from './raw';
import { identityOf } from './scalars';
import { FACTORS } from './spec';
import { readCells, type Cells } from './tables';

const MOST_CLASSES = 10_000;

function levelAxis({ name, levels }: FactorShape): Axis {
  return { title: name, letter: 'k', first: 1, count: levels.length, labels: levels, named: true };
}

function readLevels(raw: unknown, shape: FactorShape, path: string, about: Cells): List {
  const cells = trimmed(asArray(raw));
  if (cells.length > shape.levels.length) {
    refuse(path, `${about.label}: ${shape.name} has only ${shape.levels.length} levels.`);
  }
  const empty = new List(identityOf(path, about), levelAxis(shape));
  return readCells(empty, about, (slot) => cells[slot] ?? null);
}

function readEach(shapes: readonly FactorShape[], read: (shape: FactorShape, at: number) => List) {
  const faults = new Faults();
  const lists = shapes.flatMap((shape, at) => faults.attempt(() => read(shape, at)) ?? []);
  faults.throwIfAny();
  return lists;
}

/** Rating factors, read as each one's differentials along its levels. */
export function factors(about: Labelled, differential: Cells): Field<List[]> {
  return new Field({
    spec: { kind: 'factors', ...required(about) },
    read(raw, { path, root }) {
      const shapes = factorShapes(root);
      if (shapes.length === 0 || !asArray(raw).every(isRecord)) {
        refuse(path, 'Give at least one rating factor, with its name, levels and differentials.');
      }
      if (classCount(shapes) > MOST_CLASSES) {
        refuse(path, `The factors make more than ${MOST_CLASSES} classes, which is the limit.`);
      }
      return readEach(shapes, (shape, position) => {
        const place = joinPath(path, position, 'differentials');
        if (shape.levels.length === 0) refuse(place, `${shape.name} has no levels. Add one.`);
        return readLevels(valueAt(root, place), shape, place, differential);
      });
    },
  });
}

/** A number for every level of every factor. */
export function byLevel(about: Cells): Field<List[]> {
  return new Field({
    spec: { kind: 'by-level', ...required(about) },
    read(raw, { path, root }) {
      const shapes = factorShapes(root);
      if (!Array.isArray(raw) || trimmed(raw).length > shapes.length) {
        refuse(path, `${about.label} must have one list for each rating factor.`);
      }
      return readEach(shapes, (shape, at) => readLevels(raw[at], shape, joinPath(path, at), about));
    },
  });
}

/** A number for every class, stored as lists nested in the order of the factors. */
export function byClass(about: Cells): Field<List> {
  return new Field({
    spec: { kind: 'by-class', ...required(about) },
    read(raw, { path, root }) {
      const shapes = factorShapes(root);
      const count = classCount(shapes);
      if (shapes.length === 0 || count === 0 || count > MOST_CLASSES) {
        refuse(FACTORS, `${about.label} cannot be read until the rating factors are mended.`);
      }
      requireShape(raw, shapes, path, about);
      const labels = Array.from({ length: count }, (_, offset) => className(shapes, offset));
      const axis = { title: 'Class', letter: 'c', first: 1, count, labels, named: true };
      const pathOf = ([offset = 0]: readonly number[]) =>
        joinPath(path, ...levelsOf(shapes, offset));
      const empty = new List({ ...identityOf(path, about), pathOf }, axis);
      return readCells(empty, about, (slot) => valueAt(root, pathOf([slot])) ?? null);
    },
  });
}

function requireShape(raw: unknown, shapes: readonly FactorShape[], path: string, about: Labelled) {
  const [shape, ...inner] = shapes;
  if (!shape || isBlank(raw)) return;
  if (!Array.isArray(raw) || trimmed(raw).length > shape.levels.length) {
    const count = shape.levels.length;
    refuse(path, `${about.label} needs a list of ${count} here, one for each ${shape.name}.`);
  }
  raw.forEach((each, offset) => requireShape(each, inner, joinPath(path, offset), about));
}
