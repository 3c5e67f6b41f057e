import { type Row, type Source, take } from "./rows.ts";
import { type Comma, findSeparator } from "./separator.ts";
import { split } from "./split.ts";

/** `#N/A` and `#DIV/0!` are what a spreadsheet left in a cell, not comments. */
const COMMENT = /^\s*(?:#(?!N\/A|[A-Z/0]+[!?])|%|\/\/)/;
const TRAILING_COMMENT = /(?<=\d)\s+#\s.*$/;
const MOST_LINES_A_RECORD = 200;

/** The rows of CSV and its kin: any separator, quotes, comments and Excel's `sep=` line. */
export function delimitedSource(text: string, comma: Comma): Source {
  const stated = /^"?sep=(.)"?\n/i.exec(text)?.[1];
  function* records(): Iterable<Row> {
    for (const [line, record] of lines(text)) {
      if (record.trim() !== "" && !COMMENT.test(record)) yield { line, fields: [record] };
    }
  }
  const separator = stated ?? findSeparator(take(records(), 500), comma);

  function* rows(): Iterable<Row> {
    const rest = lines(text);
    if (stated) rest.next();
    for (const [line, first] of rest) {
      if (COMMENT.test(first)) {
        const bare = separator === " " ? first.replace(/^\s*[#%/]+(?!\d)/, "") : first;
        yield { line, fields: split(bare, separator) ?? [], comment: true };
        continue;
      }
      let record = first;
      let fields = split(record, separator);
      for (let count = 1; !fields; count++) {
        const next = rest.next();
        if (next.done || count > MOST_LINES_A_RECORD) {
          throw new RangeError(
            `line ${line}: a quotation mark is never closed; close or remove it`,
          );
        }
        record += ` ${next.value[1]}`;
        fields = split(record, separator);
      }
      if (fields.some((field) => field !== "")) yield { line, fields };
    }
  }
  return { noun: "line", separator, rows };
}

function* lines(text: string): Generator<[number, string], void> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const content = text.slice(start, end);
    const commented = content.includes("# ") && !content.includes('"');
    yield [line, commented ? content.replace(TRAILING_COMMENT, "") : content];
    start = end + 1;
  }
}
