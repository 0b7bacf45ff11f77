import type { Issue } from "../errors/issue.js";
import type { Path } from "../errors/path.js";
import { statusOf } from "../errors/sendable.js";
import type { ValidationError } from "../errors/validation-error.js";

const TITLES = { 400: "Bad Request", 413: "Content Too Large", 415: "Unsupported Media Type" } as const;

/** Problem details as in RFC 9457. Where the error may be one of `readBody`, write `Problem<400 | 413 | 415>`. */
export interface Problem<Status extends 400 | 413 | 415 = 400> {
  /** No type of its own, so `title` is that of the status. */
  type: "about:blank";
  /** Never translated. */
  title: (typeof TITLES)[Status];
  /** The HTTP status. */
  status: Status;
  /** One entry for each issue. `pointer` is a JSON Pointer as a URI fragment: `#/addresses/1/city`. */
  errors: { pointer: string; detail: string; code: Issue["code"]; params: Issue["params"] }[];
}

function pointerTo(path: Path): string {
  const tokens = path.map((segment) => {
    // `encodeURIComponent` throws on a lone surrogate.
    const text = String(segment).replace(/\p{Cs}/gu, "\ufffd");
    return encodeURIComponent(text.replaceAll("~", "~0").replaceAll("/", "~1"));
  });
  return ["#", ...tokens].join("/");
}

/** The error as RFC 9457 problem details, with a JSON Pointer for each issue. */
export function toProblem(err: ValidationError): Problem {
  const errors = err.issues.map(({ path, message, code, params }) => ({
    pointer: pointerTo(path),
    detail: message,
    code,
    params,
  }));
  // The released type says 400, which holds for every error but those of `readBody`.
  const status = statusOf(err.issues) as 400;
  return { type: "about:blank", title: TITLES[status], status, errors };
}
