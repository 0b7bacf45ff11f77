/** Every check that parses, with arguments for it and a value that it accepts. */
export const FORMAT_CHECKS = {
  range: [[1, 100], "42"],
  min: [[1], "42"],
  max: [[100], "42"],
  above: [[0], "42"],
  below: [[100], "42"],
  include: [[["free", "team", 2]], "team"],
  exclude: [[["admin", 0]], "ada"],
  integer: [[], "-42"],
  bigint: [[], "9007199254740993"],
  hex: [[], "0xff"],
  octal: [[], "0o17"],
  number: [[], "1.5e3"],
  decimal: [[], "-12.50"],
  boolean: [[], "yes"],
  date: [[undefined], "2024-02-29"],
  dateTime: [[], "2024-02-29T12:30:00.5+05:30"],
  email: [[], "Ada <ada@example.com>"],
  domain: [[], "bücher.example"],
  hostname: [[], "db-1"],
  url: [[], "https://u:p@example.com:8080/a?b#c"],
  urlLocal: [[], "localhost:3000"],
  ipv4: [[], "192.0.2.1"],
  ipv6: [[], "2001:db8::1"],
  ip: [[], "::ffff:192.0.2.1"],
  hexColor: [[], "#36a"],
  phone: [[], "(020) 7946-0958"],
  phoneInternational: [[], "+44 (0)20 7946 0958"],
  uuid: [[], "123e4567-e89b-12d3-a456-426614174000"],
};

/** The checks that take text as it is. */
export const TEXT_CHECKS = {
  text: [[], "a"],
  len: [[1, 5], "abc"],
  utf8: [[], "h€y"],
  contains: [[/[a-z ]/], "abc"],
  match: [[/^[a-z ]+$/], "abc"],
};

/** The text checks for which blank text is absent. */
export const LINE_CHECKS = {
  line: [[], "Ada L"],
  multiline: [[], "Dear Ada,\r\n\tthanks"],
};

export const PARSING_CHECKS = {
  ...FORMAT_CHECKS,
  ...TEXT_CHECKS,
  ...LINE_CHECKS,
  file: [[], new File(["x"], "a.txt")],
};
