export interface Line {
  /** Counted from 1, as editors do. */
  line: number;
  /** Without the blanks around it, or the separators with which a spreadsheet pads a short row. */
  text: string;
  /** Offsets of the line's first character and of the next line's. */
  start: number;
  next: number;
}

/** The lines of a text with any line ending. */
export function* linesOf(source: string, firstLine = 1): Generator<Line> {
  const ending = /\r\n?|\n/g;
  for (let line = firstLine, start = 0; start < source.length; line++) {
    const match = ending.exec(source);
    const next = match ? ending.lastIndex : source.length;
    yield { line, text: unpadded(source.slice(start, match?.index).trim()), start, next };
    start = next;
  }
}

function unpadded(text: string): string {
  let end = text.length;
  while (end > 0 && ',; \t'.includes(text[end - 1])) end--;
  return text.slice(0, end);
}

export function withoutComment(text: string): string {
  const hash = text.indexOf('#');
  return hash < 0 ? text : text.slice(0, hash).trimEnd();
}

/** One at a time, since a whole matrix may stand on one line. */
export function* wordsOf(text: string): Generator<string> {
  const word = /\S+/g;
  for (let match = word.exec(text); match; match = word.exec(text)) yield match[0];
}
