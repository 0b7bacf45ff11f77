import { MAX_DEPTH } from "../base/limits.js";
import { countSegments, segmentEnd, segmentText } from "../errors/path.js";
import { Failure, TOO_DEEP } from "../parse/failure.js";

/** The segment `[]`. */
export const APPEND: unique symbol = /* @__PURE__ */ Symbol("[]");

/** One name and value of a form, with the name read as far as one of its segments. */
export interface Entry {
  readonly name: string;
  readonly value: unknown;
  /** `undefined` once the name is used up. */
  readonly segment: string | typeof APPEND | undefined;
  /** Where the segment ends in the name. */
  readonly end: number;
}

const UNEVEN_ROWS = /* @__PURE__ */ new Failure("listRows");
const HAS_NAME = /[^[\]]/;

function entryAt(name: string, value: unknown, start: number): Entry {
  const end = segmentEnd(name, start);
  if (end === undefined) return { name, value, segment: undefined, end: start };
  return { name, value, segment: segmentText(name, start, end) || APPEND, end };
}

/** The entry at its next segment. */
export function advance({ name, value, end }: Entry): Entry {
  return entryAt(name, value, end);
}

/** The entries of `FormData` or `URLSearchParams`, each at its first segment. */
export function entriesOf(form: Iterable<[string, unknown]>): Entry[] | Failure {
  const entries: Entry[] = [];
  for (const [name, value] of form) {
    // A form is no list, so a leading `[]` has nothing to append to. Such a name is kept whole, like a malformed one.
    const segments = name.startsWith("[]") ? undefined : countSegments(name);
    // The last segment is the value's own name, so it adds no level.
    if (segments && segments > MAX_DEPTH + 1) return TOO_DEEP;
    entries.push(segments ? entryAt(name, value, 0) : { name, value, segment: name, end: name.length });
  }
  return entries;
}

/** What an entry is called within its row, however it is spelt, and whether that is a list: `a[][tags][]`. */
function columnOf(entry: Entry): { column: string; isList: boolean } {
  const segments: string[] = [];
  let rest = entry;
  for (; typeof rest.segment === "string"; rest = advance(rest)) segments.push(rest.segment);
  return { column: JSON.stringify(segments), isList: rest.segment === APPEND };
}

/**
 * Groups what follows `a[]` into items. A row is filled until one of its names repeats. Rows that then differ in their
 * names may have been meant otherwise, as when a checkbox was not sent.
 */
export function groupRows(entries: readonly Entry[]): Entry[][] | Failure {
  // A name of 200 `[]` would otherwise be searched at each of them.
  if (entries.length === 1) return [[...entries]];
  const items: Entry[][] = [];
  const rows: Set<string>[] = [];
  let columns: Set<string> | undefined;
  let previous = "";
  for (const entry of entries) {
    if (typeof entry.segment !== "string") {
      items.push([entry]);
      columns = undefined;
      // Each `a[][][n]` is a list of its own, so its row can have only the one name.
      const rest = entry.name.slice(entry.end);
      if (HAS_NAME.test(rest)) rows.push(new Set([rest]));
      continue;
    }
    const { column, isList } = columnOf(entry);
    const continuesList = isList && column === previous;
    if (!columns || (columns.has(column) && !continuesList)) {
      columns = new Set();
      rows.push(columns);
      items.push([]);
    }
    columns.add(column);
    items.at(-1)?.push(entry);
    previous = column;
  }
  const first = [...(rows[0] ?? [])];
  const even = rows.every((row) => row.size === first.length && first.every((column) => row.has(column)));
  return even ? items : UNEVEN_ROWS;
}
