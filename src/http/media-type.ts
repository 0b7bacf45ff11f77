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

// A header that was sent twice is joined by a comma.
const VALUE = /(?:[^,"]|"(?:[^"\\]|\\.)*")+/g;

function essenceOf(value: string): string {
  const [essence = ""] = value.split(";", 1);
  return essence.trim().toLowerCase();
}

export function parseMediaType(sent: string): MediaType {
  const values = sent.match(VALUE) ?? [];
  // Types that disagree stay a list, which no parser takes.
  const essence = [...new Set(values.map(essenceOf))].join(", ");
  const header = values.join(";");
  const parameters = Array.from(header.matchAll(PARAMETER), ([, name = "", quoted, bare]) => ({
    name: name.trim().toLowerCase(),
    value: quoted?.replace(/\\(.)/g, "$1") ?? bare?.trim(),
  }));
  const parameter = (wanted: string) => parameters.find(({ name, value }) => name === wanted && value)?.value;
  return { essence, charset: parameter("charset"), boundary: parameter("boundary") };
}

export function isJson({ essence }: MediaType): boolean {
  return JSON_TYPE.test(essence);
}
