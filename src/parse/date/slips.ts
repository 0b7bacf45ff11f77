import { misuse } from "../../base/misuse.js";
import type { Style } from "./styles.js";
import type { Part, Written } from "./token.js";

/** What those who know other libraries write, and the token that they mean. */
const MEANT = new Map([
  ["yyyy", "YYYY"],
  ["Y", "YYYY"],
  ["y", "YYYY"],
  ["yy", "YY"],
  ["mmmm", "MMMM"],
  ["mmm", "MMM"],
  ["dd", "DD"],
  ["d", "D"],
  ["EEEE", "dddd"],
  ["EEE", "ddd"],
  ["SS", "ss"],
  ["s", "ss"],
  ["sss", "SSS"],
  ["m", "M for the month or mm for the minute"],
  ["a", "A"],
  ["ZZ", "Z"],
  ["XXX", "Z"],
]);

export function refuseUnknown(name: string, layout: string): never {
  const meant = MEANT.get(name);
  const advice = meant ? `: write ${meant}` : "";
  return misuse(`unknown token "${name}" in the date layout "${layout}"${advice}`);
}

/** The parts on either side of a token. */
interface Neighbours {
  previous: Part | undefined;
  next: Part | undefined;
  /** Whether no space lies between, as in `HH:MM`. Such a neighbour outweighs one that stands apart. */
  areJoined: boolean;
}

function neighboursOf(written: readonly Written[], index: number): Neighbours {
  const previous = written[index - 1]?.token.part;
  const next = written[index + 1]?.token.part;
  const joinsPrevious = previous !== undefined && !written[index]?.before.includes(" ");
  const joinsNext = next !== undefined && !written[index + 1]?.before.includes(" ");
  if (!joinsPrevious && !joinsNext) return { previous, next, areJoined: false };
  return { previous: joinsPrevious ? previous : undefined, next: joinsNext ? next : undefined, areJoined: true };
}

/** A month or a minute in a layout. */
interface Suspect {
  name: string;
  part: "month" | "minute";
  /** Whether it stands where the other of the two belongs. */
  isMisplaced: boolean;
  isJoined: boolean;
}

function suspectsIn(written: readonly Written[]): Suspect[] {
  return written.flatMap(({ name, token }, index) => {
    const { part } = token;
    if (part !== "month" && part !== "minute") return [];
    const { previous, next, areJoined } = neighboursOf(written, index);
    const inTime = previous === "hour" || next === "second";
    const inDate = [previous, next].some((neighbour) => neighbour === "year" || neighbour === "day");
    const fitsOwnPlace = part === "month" ? inDate : inTime;
    const fitsOtherPlace = part === "month" ? inTime : inDate;
    const isRepeated = written.filter((other) => other.token.part === part).length > 1;
    const isNumber = !("width" in token);
    const isMisplaced = isNumber && fitsOtherPlace && (isRepeated || !fitsOwnPlace);
    return { name, part, isMisplaced, isJoined: areJoined };
  });
}

/** Throws `TypeError` where a month and a minute are mixed up: `YYYY-mm-DD` would read every date as in January. */
export function refuseSlips(written: readonly Written[], style: Style, layout: string): void {
  const suspects = suspectsIn(written);
  for (const { name, part } of suspects.filter((suspect) => suspect.isMisplaced)) {
    const meant = part === "month" ? "minute" : "month";
    // A layout that has both is only in an unusual order, unless the two have plainly changed places.
    const hasMeant = suspects.some((other) => other.part === meant && !(other.isMisplaced && other.isJoined));
    if (hasMeant) continue;
    misuse(`"${name}" is the ${part} in the date layout "${layout}": write ${style[meant]} for the ${meant}`);
  }
}
