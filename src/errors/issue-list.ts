import { type Errors, groupByKey, type Issue } from "./issue.js";

// Each level of a deep input has a list, and asks about few keys: searching is cheaper there than an index.
const MAX_SEARCHES = 8;

/** Issues in order and by key. */
export class IssueList {
  /** Changed in place, since a caller may hold it. */
  readonly issues: Issue[] = [];
  private grouped: Errors | undefined = undefined;
  private index: Map<string, Issue[]> | undefined = undefined;
  private searches = 0;

  get count(): number {
    return this.issues.length;
  }

  /** Built when first read, and kept current from then on. */
  get errors(): Errors {
    this.grouped ??= groupByKey(this.issues);
    return this.grouped;
  }

  add(issue: Issue): void {
    this.issues.push(issue);
    if (this.grouped) groupByKey([issue], this.grouped);
    if (this.index) file(issue, this.index);
  }

  /** Removes the issues under a key, and returns them. */
  pop(key: string): readonly Issue[] {
    const popped = this.issuesAt(key);
    // A loop pops from one end or the other, and neither must search the whole list each time.
    for (const issue of popped) this.issues.splice(this.issues.at(-1) === issue ? -1 : this.issues.indexOf(issue), 1);
    this.index?.delete(key);
    delete this.grouped?.[key];
    return popped;
  }

  issuesAt(key: string): readonly Issue[] {
    if (++this.searches <= MAX_SEARCHES) return this.issues.filter((issue) => issue.key === key);
    this.index ??= this.issues.reduce((index, issue) => file(issue, index), new Map());
    return this.index.get(key) ?? [];
  }
}

function file(issue: Issue, index: Map<string, Issue[]>): Map<string, Issue[]> {
  const issues = index.get(issue.key);
  if (issues) issues.push(issue);
  else index.set(issue.key, [issue]);
  return index;
}
