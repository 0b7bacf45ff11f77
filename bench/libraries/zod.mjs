import { checker, Form, Order } from "./zod-schemas.mjs";

export const form = checker(Form);
export const order = checker(Order);
