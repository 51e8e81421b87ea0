import { FORBIDDEN_EDGE } from '../problem/instance';
import { FileError, quote } from './fileError';
import type { InstanceSource } from './instanceSource';
import type { Part } from './layout';
import { linesOf, withoutComment, wordsOf } from './lines';
import { commaHint, isNumber } from './numbers';
import { notOurProblem } from './otherProblems';
import type { Steps } from './steps';

/** The columns [from, to) that a format lists of each row. */
type Columns = (row: number, size: number) => [number, number];

const full: Columns = (_, size) => [0, size];
const lower: Columns = (row) => [0, row];
const lowerWithDiagonal: Columns = (row) => [0, row + 1];
const upper: Columns = (row, size) => [row + 1, size];
const upperWithDiagonal: Columns = (row, size) => [row, size];

/** In a symmetric matrix, one triangle by columns is the other triangle by rows. */
const FORMATS = new Map([
  ['FULL_MATRIX', full],
  ['LOWER_ROW', lower],
  ['UPPER_ROW', upper],
  ['LOWER_DIAG_ROW', lowerWithDiagonal],
  ['UPPER_DIAG_ROW', upperWithDiagonal],
  ['LOWER_COL', upper],
  ['UPPER_COL', lower],
  ['LOWER_DIAG_COL', upperWithDiagonal],
  ['UPPER_DIAG_COL', lowerWithDiagonal],
]);

const INFINITE = /^\+?(inf(inity)?|∞)$/i;
/** From here on a number is some program's "infinity", such as 2⁶³ − 1 or 1e30. */
const LEAST_INFINITE = 1e15;
/** Relative: what computing a distance in the other direction can change, printed to 15 digits or more. */
const ASYMMETRY_NOISE = 1e-13;

export function isMatrixFormat(text: string): boolean {
  return FORMATS.has(text.toUpperCase());
}

export interface Matrix {
  section: Part;
  format: string;
  columns: Columns;
}

/** Counts the numbers first, so that a wrong DIMENSION allocates nothing. */
export function* findMatrix(source: InstanceSource, size: number): Steps<Matrix> {
  const section = source.require('EDGE_WEIGHT_SECTION', source.find('EDGE_WEIGHT_TYPE')?.line);
  let found = 0;
  for (const entries = entriesOf(section); !entries.next().done; found++) if (found % 256 === 0) yield;
  const key = formatKey(source, section, found === entryCount(full, size));
  const format = key.text.toUpperCase();
  const columns = FORMATS.get(format);
  if (!columns) {
    throw new FileError(key.line, `expected one of ${[...FORMATS.keys()].join(', ')}, found ${quote(key.text)}`);
  }
  const needed = entryCount(columns, size);
  if (found === needed) return { section, format, columns };
  const hint = shapeHint(found, size) || commaHint(section.text);
  throw new FileError(section.line, `${format} needs ${needed} numbers, found ${found}${hint}`);
}

/** A square can be told by its count, while the triangles cannot be told apart. */
function formatKey(source: InstanceSource, section: Part, isSquare: boolean): Pick<Part, 'text' | 'line'> {
  const [type, format] = [source.find('EDGE_WEIGHT_TYPE'), source.find('EDGE_WEIGHT_FORMAT')];
  if (type && isMatrixFormat(type.text) && !isMatrixFormat(format?.text ?? '')) return type;
  if (format || !isSquare) return source.require('EDGE_WEIGHT_FORMAT', section.line);
  source.warnings.add(section.line, 'there is no EDGE_WEIGHT_FORMAT, so this is taken to be a FULL_MATRIX');
  return { text: 'FULL_MATRIX', line: section.line };
}

/** `rowIds` name the rows of the matrix; the result is by vertex, as `nodeIds` are. */
export function* readLowerTriangle(
  source: InstanceSource,
  { section, format, columns }: Matrix,
  rowIds: number[],
  nodeIds: number[],
): Steps<number[]> {
  const size = rowIds.length;
  const vertexOfId = new Map(nodeIds.map((id, vertex) => [id, vertex]));
  const vertices = rowIds.map((id) => vertexOfId.get(id)!);
  const triangle: number[] = [];
  for (let row = 1; row < size; row++) {
    for (let column = 0; column < row; column++) triangle.push(0);
    yield;
  }
  const entries = entriesOf(section);
  for (let row = 0; row < size; row++) {
    const [from, to] = columns(row, size);
    for (let column = from; column < to; column++) {
      if (column % 256 === 0 || column === from) yield;
      const { word, line } = entries.next().value as Entry;
      if (row === column) {
        if (INFINITE.test(word) || source.numbers.real(word, line, 'a distance', Infinity) !== 0)
          source.warnings.addOnce(line, `the diagonal is not zero and is ignored: is ${format} the right format?`);
        continue;
      }
      const value = readEntry(source, word, line);
      const high = Math.max(vertices[row], vertices[column]);
      const index = (high * (high - 1)) / 2 + Math.min(vertices[row], vertices[column]);
      if (columns !== full || column > row) {
        triangle[index] = value;
      } else if (Math.abs(triangle[index] - value) > ASYMMETRY_NOISE * Math.abs(value)) {
        const [there, back] = [triangle[index], value].map((entry) => (entry === FORBIDDEN_EDGE ? 'forbidden' : entry));
        const edge = `from node ${rowIds[column]} to node ${rowIds[row]}`;
        throw notOurProblem(line, `the matrix is asymmetric (${there} ${edge}, ${back} back)`);
      } else if (triangle[index] !== value) {
        source.warnings.addOnce(line, 'the two directions differ in their last digits, so the upper triangle is used');
      }
    }
  }
  return triangle;
}

function readEntry({ numbers, warnings }: InstanceSource, word: string, line: number): number {
  if (INFINITE.test(word)) return FORBIDDEN_EDGE;
  if (!(Number(word) >= LEAST_INFINITE && isNumber(word))) return numbers.nonNegative(word, line, 'a distance');
  warnings.addOnce(line, 'a distance of 1e15 or more is read as a forbidden edge');
  return FORBIDDEN_EDGE;
}

interface Entry {
  word: string;
  line: number;
}

function* entriesOf(section: Part): Generator<Entry> {
  for (const { line, text } of linesOf(section.text, section.line)) {
    for (const word of wordsOf(withoutComment(text))) yield { word, line };
  }
}

function entryCount(columns: Columns, size: number): number {
  const width = ([from, to]: [number, number]): number => to - from;
  return (size * (width(columns(0, size)) + width(columns(size - 1, size)))) / 2;
}

function shapeHint(found: number, size: number): string {
  if (found === entryCount(lower, size)) return ': a triangle without its diagonal?';
  if (found === entryCount(lowerWithDiagonal, size)) return ': a triangle with its diagonal?';
  return found === entryCount(full, size) ? ': a full matrix?' : '';
}
