import { Form, Order } from "./fieldtally-rules.mjs";

export const form = Form.check;
export const order = Order.check;
