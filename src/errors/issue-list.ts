import { type Errors, groupByKey, type Issue, messagesAt } from "./issue.js";

// Closing the gaps at each `pop` would be quadratic, so in a long list it waits until this share has gone.
const SWEEP_AT = 1 / 64;
// Each level of a deep input has a list, and asks about few keys: searching is cheaper there than an index.
const MAX_SEARCHES = 8;

/** Issues in order and by key. */
export class IssueList {
  private readonly list: Issue[] = [];
  private byKey: Errors | undefined = undefined;
  private lookUps = 0;
  /** Made at the first `pop`. */
  private removal: { byKey: Map<string, Issue[]>; popped: Set<Issue> } | undefined = undefined;

  get count(): number {
    return this.list.length - (this.removal?.popped.size ?? 0);
  }

  get issues(): readonly Issue[] {
    this.sweep();
    return this.list;
  }

  /** Built when first read, and kept current from then on. */
  get errors(): Errors {
    this.byKey ??= groupByKey(this.issues);
    return this.byKey;
  }

  messagesAt(key: string): readonly string[] {
    if (this.byKey || ++this.lookUps > MAX_SEARCHES) return messagesAt(this.errors, key);
    return this.issues.filter((issue) => issue.key === key).map((issue) => issue.message);
  }

  add(issue: Issue): void {
    this.list.push(issue);
    if (this.byKey) groupByKey([issue], this.byKey);
    if (this.removal) file(issue, this.removal.byKey);
  }

  /** Removes the issues under a key, and returns them. */
  pop(key: string): readonly Issue[] {
    if (!this.removal) {
      this.removal = { byKey: new Map(), popped: new Set() };
      for (const issue of this.list) file(issue, this.removal.byKey);
    }
    const { byKey, popped } = this.removal;
    const issues = byKey.get(key) ?? [];
    byKey.delete(key);
    delete this.byKey?.[key];
    for (const issue of issues) popped.add(issue);
    if (popped.size >= this.list.length * SWEEP_AT) this.sweep();
    return issues;
  }

  private sweep(): void {
    const popped = this.removal?.popped;
    if (!popped?.size) return;
    removeAll(this.list, popped);
    popped.clear();
  }
}

/** In place, since a caller may hold the array. */
function removeAll(list: Issue[], gone: ReadonlySet<Issue>): void {
  if (gone.size === 1 && gone.has(list[0] as Issue)) {
    // For a loop that pops the key of `issues[0]`.
    list.shift();
    return;
  }
  let kept = 0;
  for (const issue of list) {
    if (!gone.has(issue)) list[kept++] = issue;
  }
  list.length = kept;
}

function file(issue: Issue, byKey: Map<string, Issue[]>): void {
  const issues = byKey.get(issue.key);
  if (issues) issues.push(issue);
  else byKey.set(issue.key, [issue]);
}
