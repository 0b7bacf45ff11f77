import type { Language } from "./names.js";
import type { Filler, Parts, PartToken, Token } from "./token.js";

/** One way to read the start of a text. */
interface Split {
  parts: Parts;
  rest: string;
}

// Only a fraction has more lengths than this, and the tokens after it have no use for so many of its digits.
const MAX_LENGTHS = 32;

/** Each start of the text that the pattern takes, the longest first. */
function piecesOf(text: string, pattern: RegExp): string[] {
  const pieces: string[] = [];
  let piece = pattern.exec(text)?.[0];
  while (piece !== undefined && pieces.length < MAX_LENGTHS) {
    pieces.push(piece);
    if (piece === "") break;
    piece = pattern.exec(piece.slice(0, -1))?.[0];
  }
  return pieces;
}

/** Each way in which a split can go on through one more token. */
function advance({ parts, rest }: Split, token: PartToken | Filler): Split[] {
  const splits: Split[] = [];
  for (const piece of piecesOf(rest, token.pattern)) {
    const after = rest.slice(piece.length);
    if (!token.part) {
      splits.push({ parts, rest: after });
      continue;
    }
    const known = parts[token.part];
    for (const value of token.read(piece)) {
      // A part that is given twice must agree with itself.
      if (known === undefined || known === value)
        splits.push({ parts: { ...parts, [token.part]: value }, rest: after });
    }
  }
  return splits;
}

/** Splits that have met again go on as one. Otherwise their number could double with every token. */
function distinct(splits: Split[]): Split[] {
  if (splits.length < 2) return splits;
  const byState = new Map(splits.map((split) => [JSON.stringify([split.rest.length, split.parts]), split]));
  return [...byState.values()];
}

/** Every way to share folded text out among the tokens: `YYYYMD` reads `2024111` as 1 November and as 11 January. */
export function splitsOf(text: string, tokens: readonly Token[], language: Language): Parts[] {
  let splits: Split[] = [{ parts: {}, rest: text }];
  for (const token of tokens) {
    const inLanguage = "width" in token ? language[token.width][token.part] : token;
    splits = distinct(splits.flatMap((split) => advance(split, inLanguage)));
  }
  return splits.filter((split) => split.rest === "").map((split) => split.parts);
}
