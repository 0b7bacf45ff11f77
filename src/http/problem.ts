import type { Issue } from "../errors/issue.js";
import type { Path } from "../errors/path.js";
import { STATUS } from "../errors/sendable.js";
import type { ValidationError } from "../errors/validation-error.js";

/** Problem details as in RFC 9457. */
export interface Problem {
  /** No type of its own, so `title` is that of the status. */
  type: "about:blank";
  /** Never translated. */
  title: "Bad Request";
  /** The HTTP status. */
  status: 400;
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
  return { type: "about:blank", title: "Bad Request", status: STATUS, errors };
}
