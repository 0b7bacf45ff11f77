/** What a `Content-Type` says. */
export interface MediaType {
  /** In lower case and without parameters: `application/json`. */
  readonly essence: string;
  readonly charset: string | undefined;
  readonly boundary: string | undefined;
}

// A quoted value may hold a `;`.
const PARAMETER = /;[ \t]*([^;=]*)(?:=(?:"((?:[^"\\]|\\.)*)"|([^;]*)))?/g;
const JSON_TYPE = /^(?:application\/json|text\/json|[\w.+-]+\/[\w!#$&^.+-]+\+json)$/;

export function parseMediaType(header: string): MediaType {
  const parameters = Array.from(header.matchAll(PARAMETER), ([, name = "", quoted, bare]) => ({
    name: name.trim().toLowerCase(),
    value: quoted?.replace(/\\(.)/g, "$1") ?? bare?.trim(),
  }));
  const parameter = (wanted: string) => parameters.find(({ name, value }) => name === wanted && value)?.value;
  const [essence = ""] = header.split(";", 1);
  return { essence: essence.trim().toLowerCase(), charset: parameter("charset"), boundary: parameter("boundary") };
}

export function isJson({ essence }: MediaType): boolean {
  return JSON_TYPE.test(essence);
}
