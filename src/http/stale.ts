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

/** Only those that are set, since Node stops framing a body by a header that was removed. */
export function staleHeaders(getHeader: (name: string) => unknown): string[] {
  return STALE_HEADERS.filter((name) => (getHeader(name) ?? "") !== "");
}
