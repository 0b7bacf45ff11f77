/** A rule's arguments by name. They are always safe to send as JSON. */
export type Params = Readonly<Record<string, unknown>>;

/** Text in which `%d` or `%s` stands for the rule's argument, or a function of the rule's `params`. */
export type Message<P = Params> = string | ((params: P) => string);

/** The options of a check that has none but its message. */
export interface MessageOptions {
  /** Replaces the message, whichever way the check fails. */
  message?: Message | undefined;
}

/** The last argument of a check. */
export type MessageOrOptions = Message | MessageOptions | undefined;

/** The last argument of `must` and `convert`, and of `append`, where the error has a code of its own. */
export interface CodeOptions extends MessageOptions {
  /** The code. `messages[code]` words it, and `message` is only the fallback. */
  code?: MessageCode | undefined;
  /** The params, which fill its message. They must be safe to send as JSON. */
  params?: Params | undefined;
}

/** Every message by its name, which is also the `code` of its issues. An app adds its own by augmenting this. */
export interface Messages extends CoreMessages, Partial<HelperMessages>, Partial<OptionalMessages> {}

/** The messages that every full set has. */
export interface CoreMessages {
  required: Message;
  invalid: Message;
  text: Message;
  lenLonger: Message<{ min: number }>;
  lenShorter: Message<{ max: number }>;
  utf8: Message;
  contains: Message<{ characters: readonly string[] }>;
  match: Message;
  include: Message<{ allowed: readonly (string | number)[] }>;
  exclude: Message<{ entry: string | number }>;
  integer: Message;
  number: Message;
  numberComma: Message<{ example: string }>;
  numberSeparators: Message<{ example: string }>;
  numberTooLarge: Message;
  hex: Message;
  octal: Message;
  rangeHigher: Message<{ min: number | string }>;
  rangeLower: Message<{ max: number | string }>;
  bool: Message;
  date: Message<{ layouts: readonly string[] }>;
  dateTime: Message;
  ambiguousDate: Message<{ layouts: readonly string[] }>;
  dateLater: Message<{ min: string }>;
  dateEarlier: Message<{ max: string }>;
  email: Message;
  domain: Message;
  hostname: Message;
  url: Message;
  urlScheme: Message<{ schemes: readonly string[] }>;
  urlUnsafeScheme: Message;
  ipv4: Message;
  ipv6: Message;
  ip: Message;
  hexColor: Message;
  phone: Message;
  phoneInternational: Message;
  uuid: Message;
  file: Message;
  fileSize: Message<{ max: number }>;
  fileType: Message<{ types: readonly string[] }>;
  object: Message;
  listMin: Message<{ min: number }>;
  listMax: Message<{ max: number }>;
  tooDeep: Message<{ max: number }>;
  tooManyErrors: Message<{ max: number }>;
}

/** Optional in `Messages` and `Locale`, so that a set of your own keeps compiling. New messages go here. */
export interface OptionalMessages {
  line: Message;
  encoding: Message;
  decimalPlaces: Message<{ max: number }>;
  above: Message<{ bound: number | string }>;
  below: Message<{ bound: number | string }>;
  dateTimePlus: Message;
  timeSkipped: Message<{ timeZone: string }>;
  timeRepeated: Message<{ timeZone: string }>;
  emailCharacter: Message<{ character: string }>;
  urlSeveral: Message;
  phoneExtension: Message;
  fileMinSize: Message<{ min: number }>;
  list: Message;
  listRows: Message;
  notNested: Message<{ parent: string }>;
  badInput: Message;
  either: Message;
  unknownKey: Message;
  blankKey: Message;
  duplicateKey: Message;
  duplicate: Message;
  bodySize: Message<{ max: number }>;
  bodyType: Message<{ unsupported: string }>;
  bodySyntax: Message<{ format: string }>;
}

/** The messages of the helpers in `fieldtally/deep`. Their defaults live there, so that the core does not ship them. */
export interface HelperMessages {
  requireValue: Message;
  requireNotNil: Message;
  requireNotEmpty: Message;
  requireLen: Message<{ length: number }>;
  requireMinLen: Message<{ min: number }>;
  requireMaxLen: Message<{ max: number }>;
  requireLenBetween: Message<{ min: number; max: number }>;
  requireOneOf: Message<{ fields: readonly string[] }>;
  requireExactlyNOf: Message<{ count: number; fields: readonly string[] }>;
  requireFieldWhen: Message<{ other: string; value: string }>;
  allowFieldWhen: Message<{ other: string; value: string }>;
}

/** The name of a message. */
export type MessageCode = keyof Messages;
