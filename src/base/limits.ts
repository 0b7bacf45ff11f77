/** The longest text that a format check scans, in UTF-16 units. */
export const MAX_FORMAT_LENGTH = 1024;

/** The same for a URL. */
export const MAX_URL_LENGTH = 16_384;

/** How many objects and lists may lie one inside another, below the input itself. */
export const MAX_DEPTH = 200;

/** The default of `maxErrors`. */
export const MAX_ERRORS = 10_000;

/** How many entries each cache keeps, such as that of date layouts or of time zones. */
export const MAX_CACHED = 100;

/** The room that errors may take in a reply, in bytes for each error that `maxErrors` allows. */
export const BYTES_PER_ERROR = 250;
