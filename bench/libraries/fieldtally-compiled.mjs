import { compile } from "../../dist/esm/compile.js";
import { Form, Order } from "./fieldtally-rules.mjs";

export const form = compile(Form).check;
export const order = compile(Order).check;
