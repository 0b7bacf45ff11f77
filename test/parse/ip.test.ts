import { expect, test } from "vitest";
import { run, same, table } from "../support/table.js";

const v4 = same("0.0.0.0", "192.0.2.1", "255.255.255.255");
const v6 = [
  ...same("::", "::1", "1::", "2001:db8:0:1:1:1:1:1", "::ffff:192.0.2.1", "1::ffff:c000:201", "::ffff:1:2:3"),
  ["2001:0DB8:0:0:0:0:0:1", "2001:db8::1"],
  ["2001:db8::1:1:1:1:1", "2001:db8:0:1:1:1:1:1"],
  ["2001:db8:0:0:1:0:0:1", "2001:db8::1:0:0:1"],
  ["2001:0:0:1:0:0:0:1", "2001:0:0:1::1"],
  ["0:0:0:0:0:FFFF:C000:0201", "::ffff:192.0.2.1"],
  ["64:ff9b::192.0.2.1", "64:ff9b::c000:201"],
];
const neither = [
  "1.1.1.01",
  "127.1",
  "1.2.3.256",
  "1.2.3.4/8",
  "1.2.3.4:80",
  "0x7f.0.0.1",
  "１.2.3.4",
  "[::1]",
  "1::2::3",
  ":::",
  "12345::",
  "::ffff:1.2.3.04",
  "fe80::1%eth0",
  2130706433,
];
const inputs = (pairs) => pairs.map(([input]) => input);

table("ipv4", [], { accepts: v4, refuses: { "must be a valid IPv4 address": [...neither, ...inputs(v6)] } });
table("ipv6", [], { accepts: v6, refuses: { "must be a valid IPv6 address": [...neither, ...inputs(v4)] } });
table("ip", [], { accepts: [...v4, ...v6], refuses: { "must be a valid IPv4 or IPv6 address": neither } });
table("ip", [{ zone: true }], {
  accepts: [["FE80:0::1%Eth0", "fe80::1%Eth0"], ...same("fe80::1%br-lan.2", "::1")],
  refuses: {
    "must be a valid IPv4 or IPv6 address": ["fe80::1%", "fe80::1%a%b", "fe80::1%a b", "192.0.2.1%eth0", "%::1"],
  },
});

test.each([
  ["192.0.2.1", 4, "c0000201"],
  ["::", 6, "00000000000000000000000000000000"],
  ["2001:db8::102%eth0", 6, "20010db8000000000000000000000102"],
  ["1:2:3:4:5:6:7:8", 6, "00010002000300040005000600070008"],
  ["::ffff:192.0.2.1", 6, "00000000000000000000ffffc0000201"],
])("%s has its version and bytes", (input, version, hex) => {
  const { value } = run("ip", input, { zone: true });
  expect([value.version, Buffer.from(value.bytes).toString("hex")]).toEqual([version, hex]);
});
