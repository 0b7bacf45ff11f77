import { compile } from "zod";
import { checker, Form, Order } from "./zod-schemas.mjs";

export const form = checker(compile(Form));
export const order = checker(compile(Order));
