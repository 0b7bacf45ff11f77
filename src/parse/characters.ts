import { Failure } from "./failure.js";

const MAX_OFFENDERS = 10;

/** Control characters, lone surrogates, and whatever else takes no room on screen (DI is "default ignorable"). */
export const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{DI}]/u;

/** Any character but the printable ones of ASCII. */
export const BEYOND_ASCII = /[^ -~]/u;

export function codePointOf(character: string): number {
  return character.codePointAt(0) as number;
}

/** An invisible character would say nothing in a message, or would reorder it, so it goes by its number. */
function nameOf(character: string): string {
  if (!INVISIBLE.test(character)) return character;
  const hex = codePointOf(character).toString(16).toUpperCase();
  return `U+${hex.padStart(4, "0")}`;
}

/** The failure that names the characters of `text` that are refused, if it has any. */
export function refuseCharacters(text: string, isRefused: (character: string) => boolean): Failure | undefined {
  const offenders = [...new Set(text)].filter(isRefused);
  if (offenders.length === 0) return undefined;
  return new Failure("contains", { characters: offenders.slice(0, MAX_OFFENDERS).map(nameOf) });
}
