// Browsers put a narrow no-break space before "PM".
const SPACES = /[ \xa0\u202f]/g;

/** The form in which text is compared with a layout. */
export function fold(text: string): string {
  return text.toUpperCase().replace(SPACES, " ");
}
