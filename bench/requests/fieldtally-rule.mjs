import { rule } from "../../dist/esm/index.js";
import { checkers } from "./fieldtally-schemas.mjs";

export default checkers(rule);
