import { cached } from "../../base/cache.js";
import { misuse } from "../../base/misuse.js";
import { fold } from "./fold.js";
import { ANY_FRACTION, GO_STYLE, styleOf } from "./styles.js";
import { anyOf, type Token } from "./token.js";

function compile(layout: string): Token[] {
  const style = styleOf(layout);
  const tokens = [...layout.matchAll(style.pieces)].map((match): Token => {
    const { name, quoted } = match.groups ?? {};
    if (name === undefined) return { pattern: anyOf([fold(quoted ?? match[0])]) };
    return style.tokenFor(name) ?? misuse(`unknown token "${name}" in the date layout "${layout}"`);
  });
  if (!tokens.some((token) => token.part)) misuse(`unknown date layout "${layout}"`);
  if (style !== GO_STYLE || tokens.some((token) => token.part === "millisecond")) return tokens;
  // Go reads a fraction after the seconds even where the layout shows none.
  return tokens.flatMap((token) => (token.part === "second" ? [token, ANY_FRACTION] : [token]));
}

/** Throws `TypeError` on a faulty layout. */
export const tokensOf: (layout: string) => readonly Token[] = /* @__PURE__ */ cached(compile);
