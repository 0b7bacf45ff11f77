export const STATUSES = ["open", "done", "blocked"];
export const COUNTRIES = ["GB", "DE", "FR"];
export const ROLES = ["admin", "editor"];
export const ZIP = /^\d{5}$/;
export const PATH = /^\//;

/** The functions of a library: `task`, `taskList` and so on. */
export function checkersOf(schemas, listOf, checker) {
  return Object.fromEntries(
    Object.entries(schemas).flatMap(([name, schema]) => [
      [name, checker(schema)],
      [`${name}List`, checker(listOf(schema))],
    ]),
  );
}

/** For a library whose own test of a timestamp lets 30 February through. */
export function toInstant(text) {
  const date = new Date(text);
  return text[8] < "2" || date.getUTCDate() === Number(text.slice(8, 10)) ? date : undefined;
}
