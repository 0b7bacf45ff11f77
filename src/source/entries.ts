import { MAX_DEPTH } from "../base/limits.js";
import { countSegments, segmentEnd, segmentText, splitKey } from "../errors/path.js";
import { Failure, TOO_DEEP } from "../parse/failure.js";

/** The segment `[]`. */
export const APPEND: unique symbol = /* @__PURE__ */ Symbol("[]");

/** `undefined` once the name is used up. */
type NameSegment = string | typeof APPEND | undefined;

/** One name and value of a form. It keeps its place in the name: an object for each level cost more than all the checks. */
export class FormEntry {
  private depth = -1;
  private start = 0;
  private end = 0;

  constructor(
    private readonly name: string,
    readonly value: unknown,
    /** How many segments the name has; 0 where it is no path, and is kept whole. */
    private readonly segments: number,
  ) {}

  /** Whether the name has no segment at this depth. */
  endsBefore(depth: number): boolean {
    return depth >= Math.max(this.segments, 1);
  }

  segmentAt(depth: number): NameSegment {
    if (this.endsBefore(depth)) return undefined;
    if (!this.segments) return this.name;
    this.moveTo(depth);
    return segmentText(this.name, this.start, this.end) || APPEND;
  }

  /** The name from the segment at this depth on. */
  restAt(depth: number): string {
    if (this.endsBefore(depth)) return "";
    this.moveTo(depth);
    return this.name.slice(this.start);
  }

  private moveTo(depth: number): void {
    if (depth < this.depth) {
      this.depth = -1;
      this.end = 0;
    }
    for (; this.depth < depth; this.depth++) {
      this.start = this.end;
      this.end = segmentEnd(this.name, this.start) as number;
    }
  }
}

const UNEVEN_ROWS = /* @__PURE__ */ new Failure("listRows");
const HAS_NAME = /[^[\]]/;

/** The entries of `FormData` or `URLSearchParams`. */
export function entriesOf(form: Iterable<[string, unknown]>): FormEntry[] | Failure {
  const entries: FormEntry[] = [];
  for (const [name, value] of form) {
    // A form is no list, so a leading `[]` has nothing to append to. Such a name is kept whole, like a malformed one.
    const segments = name.startsWith("[]") ? 0 : (countSegments(name) ?? 0);
    // The last segment is the value's own name, so it adds no level.
    if (segments > MAX_DEPTH + 1) return TOO_DEEP;
    entries.push(new FormEntry(name, value, segments));
  }
  return entries;
}

/** Where the entries from `start` on stop having `segment` at this depth. A row's entries mostly stand together. */
function endOfRun(entries: readonly FormEntry[], start: number, segment: NameSegment, depth: number): number {
  let end = start + 1;
  while (end < entries.length && entries[end]?.segmentAt(depth) === segment) end++;
  return end;
}

/** Entries by their segment at this depth, in the order in which they were sent. */
export function groupBySegment(entries: readonly FormEntry[], depth: number): Map<NameSegment, FormEntry[]> {
  const groups = new Map<NameSegment, FormEntry[]>();
  for (let start = 0; start < entries.length; ) {
    const segment = entries[start]?.segmentAt(depth);
    // Taken as one slice, a run needs one look-up and no spare room.
    const run = entries.slice(start, endOfRun(entries, start, segment, depth));
    const group = groups.get(segment);
    if (group) for (const entry of run) group.push(entry);
    else groups.set(segment, run);
    start += run.length;
  }
  return groups;
}

/** What the rest of a name is called within its row, however it is spelt, and whether that is a list: `[tags][]`. */
function columnOf(rest: string): { column: string; isList: boolean } {
  const listAt = rest.indexOf("[]");
  const path = splitKey(`row${listAt < 0 ? rest : rest.slice(0, listAt)}`);
  return { column: JSON.stringify(path), isList: listAt >= 0 };
}

/**
 * Groups what follows `a[]` into items. A row is filled until one of its names repeats. Rows that then differ in their
 * names may have been meant otherwise, as when a checkbox was not sent.
 */
export function groupRows(entries: readonly FormEntry[], depth: number): FormEntry[][] | Failure {
  // A name of 200 `[]` would otherwise be searched at each of them.
  if (entries.length === 1) return [[...entries]];
  const items: FormEntry[][] = [];
  const rows: Set<string>[] = [];
  let columns: Set<string> | undefined;
  let previous = "";
  for (const entry of entries) {
    const rest = entry.restAt(depth);
    if (!rest || rest.startsWith("[]")) {
      items.push([entry]);
      columns = undefined;
      // Each `a[][][n]` is a list of its own, so its row can have only the one name.
      if (HAS_NAME.test(rest)) rows.push(new Set([rest]));
      continue;
    }
    const { column, isList } = columnOf(rest);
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
