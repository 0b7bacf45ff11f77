import { copyIssue, type Issue } from "../errors/issue.js";
import { IssueList } from "../errors/issue-list.js";
import { type Path, type Place, renumbered } from "../errors/path.js";
import { submittedIndices } from "../source/indices.js";
import { partOf, pathAsSent } from "../source/lookup.js";
import type { Context } from "./scope.js";

/** Translates between positions in the value that `refine` is given, and the indices that its items were sent with. */
export class Positions {
  /** Kept, since `refine` may read the errors once for each row. */
  private seen: IssueList | undefined = undefined;

  constructor(
    private readonly value: unknown,
    private readonly context: Context,
  ) {}

  asSent(place: Place): Place {
    const path = pathAsSent(this.value, place.path, (list) => this.context.indicesOf(list));
    return renumbered(place, path);
  }

  private inValue(place: Place): Place {
    let holder = this.value;
    const path = place.path.map((sent) => {
      const position = typeof sent === "number" ? (this.context.indicesOf(holder)?.indexOf(sent) ?? -1) : -1;
      const segment = position < 0 ? sent : position;
      holder = partOf(holder, segment);
      return segment;
    });
    return renumbered(place, path);
  }

  /** Those of a part of the value. A form's own list needs none, as a chain reads the indices from it. */
  inside(path: Path): Positions | undefined {
    const part = path.reduce(partOf, this.value);
    return submittedIndices(part) ? undefined : new Positions(part, this.context);
  }

  /** The issues by position, so that `refine` can give their keys back. `issues` may only have grown since `forget`. */
  view(issues: readonly Issue[]): IssueList {
    this.seen ??= new IssueList();
    for (const issue of issues.slice(this.seen.count)) this.seen.add(copyIssue(issue, this.inValue(issue)));
    return this.seen;
  }

  forget(): void {
    this.seen = undefined;
  }
}
