/** Headers that a route may have set for its own reply, and that are false of the error which takes its place. */
const STALE_HEADERS = [
  // How to read the body.
  "accept-ranges",
  "content-disposition",
  "content-encoding",
  "content-language",
  "content-length",
  "content-range",
  "trailer",
  "transfer-encoding",
  // Which body it is, and where.
  "content-digest",
  "content-location",
  "content-md5",
  "digest",
  "etag",
  "last-modified",
  "location",
  "repr-digest",
  // How long to keep it.
  "age",
  "cache-control",
  "cdn-cache-control",
  "expires",
  "surrogate-control",
];

function isStale(name: string, value: unknown): boolean {
  // Only those that are set, since Node stops framing a body by a header that was removed.
  if ((value ?? "") === "") return false;
  // A ban on storing replies is there for security, and holds for errors too.
  const forbidsStoring = name.endsWith("-control") && /\bno-store\b/i.test(String(value));
  return !forbidsStoring;
}

/** The names of the headers to remove. */
export function staleHeaders(getHeader: (name: string) => unknown): string[] {
  return STALE_HEADERS.filter((name) => isStale(name, getHeader(name)));
}
