import { array } from "zod";
import { checker } from "../libraries/zod-schemas.mjs";
import { checkersOf } from "./shared.mjs";
import { schemas } from "./zod-schemas.mjs";

export default checkersOf(schemas, array, checker);
