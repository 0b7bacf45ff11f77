/** What a date's text says, as far as its layout has tokens for it. */
export interface Parts {
  year?: number;
  /** January is 1. */
  month?: number;
  day?: number;
  /** Sunday is 1. */
  weekday?: number;
  hour?: number;
  minute?: number;
  second?: number;
  millisecond?: number;
  /** The hour at which the half of the day starts: 0 for AM, 12 for PM. */
  half?: number;
  /** In milliseconds. */
  offset?: number;
}

export type Part = keyof Parts;

/** A piece of a layout that gives a part of the date. */
export interface PartToken {
  /** Matches the longest piece that it can at the start of folded text. */
  pattern: RegExp;
  part: Part;
  /** Every value that the piece can mean: none where it is out of range, two for a name that fits two months. */
  read(piece: string): readonly number[];
}

/** A piece of a layout that must be there, and says nothing. */
export interface Filler {
  pattern: RegExp;
  part?: undefined;
}

export type Width = "long" | "short";

/** A month or a weekday by name. The language in use has the `PartToken` for it. */
export interface NameToken {
  part: "month" | "weekday";
  width: Width;
}

export type Token = PartToken | Filler | NameToken;

/** A token as it stands in a layout. */
export interface Written {
  /** The literal text between it and the token before. */
  before: string;
  name: string;
  token: Token;
}

const PATTERN_SYNTAX = /[\\^$.*+?()[\]{}|]/g;

/** The pattern of a token that takes any of these texts. */
export function anyOf(texts: Iterable<string>): RegExp {
  const longestFirst = [...texts].sort((a, b) => b.length - a.length);
  const escaped = longestFirst.map((text) => text.replace(PATTERN_SYNTAX, "\\$&"));
  return new RegExp(`^(?:${escaped.join("|")})`);
}
