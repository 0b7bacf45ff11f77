import { misuse, refusePromise } from "../base/misuse.js";
import type { Issue } from "../errors/issue.js";
import { type Segment, splitKey } from "../errors/path.js";
import type { Scope } from "../errors/scope.js";
import type { Custom, Message } from "../messages/types.js";
import { parseBoolean } from "../parse/boolean.js";
import {
  type Bound,
  type Bounded,
  type BoundFor,
  type NumberFrom,
  type Numeric,
  parseAbove,
  parseBelow,
  parseMax,
  parseMin,
  parseRange,
} from "../parse/bounds.js";
import { type Allowed, type ChoiceOptions, type Entry, parseExclude, parseInclude } from "../parse/choice.js";
import { type Color, parseHexColor } from "../parse/color.js";
import { parseConverted } from "../parse/convert.js";
import { type DateLayout, type DateOptions, parseDate, parseDateTime } from "../parse/date/date.js";
import { type DecimalOptions, parseDecimal } from "../parse/decimal.js";
import { type Domain, parseDomain, parseHostname } from "../parse/domain.js";
import { type EmailAddress, type EmailOptions, parseEmail } from "../parse/email.js";
import { Failure, REQUIRED, TOO_DEEP } from "../parse/failure.js";
import { type FileOptions, parseFile } from "../parse/file.js";
import { isAbsent } from "../parse/input.js";
import { type IpAddress, type IpOptions, parseIp, parseIpv4, parseIpv6 } from "../parse/ip.js";
import { parseLine, parseMultiline } from "../parse/lines.js";
import { type NumberOptions, parseBigint, parseHex, parseInteger, parseNumber, parseOctal } from "../parse/number.js";
import { parsePhone, parsePhoneInternational } from "../parse/phone.js";
import { isMissing } from "../parse/presence.js";
import {
  parseContains,
  parseLen,
  parseLower,
  parseMatch,
  parseText,
  parseTrimmed,
  parseUpper,
  parseUtf8,
} from "../parse/text.js";
import { parseUrl, parseUrlLocal, type UrlOptions } from "../parse/url.js";
import { parseUuid } from "../parse/uuid.js";
import { type Source, submittedIndices } from "../source/form.js";
import { valueAt } from "../source/lookup.js";
import { type ListOptions, parseList, parseRecord } from "../source/nested.js";
import { type Gives, type OUTPUT, type Unwrap, unwrap } from "./shape.js";

/** Gives the field of a source by its name. */
export type Reader = (name: string) => Field;

/** Holds the type `Validator`. validator.ts adds it, since that file imports this one. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to.
export interface Nested {}

/** A schema's function: it reads fields with `f`, may add errors to `v`, and returns the shape of the value. */
export type Definition<S> = (f: Reader, v: Nested["validator"]) => S;

/** Where a schema keeps its function. Registered, so that schemas of another copy of the package nest too. */
export const DEFINITION: unique symbol = /* @__PURE__ */ Symbol.for("fieldtally.schema");

/** Anything but a promise. */
type Sync<S> = S extends PromiseLike<unknown> ? never : S;

/** A schema that answers at once. */
interface Nestable<O> {
  check(input: unknown): { ok: true; value: O } | { ok: false };
}

/** The `this` of a step that reads raw input or a value of type `In`. On any other field the step does not compile. */
type Reads<In, T, A> = Field<T, A> &
  (unknown extends T ? unknown : [T] extends [In] ? unknown : "this step cannot read the value before it");

/** A field's value in a result: `T`, and what it gives when absent, unless that is a `T` too. */
type Output<T, A> = T | (A extends T ? never : A);

/** What `default` takes. Naming the primitives keeps a literal's type for a later `include`. */
type Fallback<T> = (unknown extends T ? Entry | boolean | object : T) | null;

/**
 * A chain of checks on one value. Each step passes its parsed value on, and the first error ends the chain.
 * It is one mutable object: write one line of steps, and do not branch it.
 *
 * @typeParam T The value so far; `unknown` for raw input.
 * @typeParam A What it gives where the value is absent: `undefined`, a default, or `never` once it is required.
 */
export class Field<T = unknown, A = undefined> implements Gives<Output<T, A>> {
  // One class with no base, since V8 does not inline the construction of a derived one.
  declare readonly [OUTPUT]: Output<T, A>;
  /** @internal Why the field has no value. */
  failure: Issue | undefined = undefined;
  /** Whether no step has parsed the input yet. */
  private raw = true;
  private needed = false;
  private fallback: unknown = undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly scope: Scope,
    private readonly name: Segment,
    private readonly compound: boolean,
    /** The value so far. It is `undefined` after a failure, so that later steps find nothing to check. */
    private current: unknown,
  ) {}

  /** The result so far; `undefined` where the field failed, or is absent and has no default. */
  get value(): Output<T, A> | undefined {
    return (this.isEmpty() && !this.failure ? this.fallback : this.current) as Output<T, A> | undefined;
  }

  /**
   * Refuses an absent or empty value. On raw input `0` and `false` pass, as their text does; after a parser they
   * fail, so `.boolean().required()` demands a ticked box.
   */
  required(message?: Message): Field<Exclude<T, null>, never> {
    this.needed = true;
    return isMissing(this.current, this.raw) ? this.fail(REQUIRED, message) : (this as never);
  }

  /** Refuses only an absent value. */
  present(message?: Message): Field<Exclude<T, null>, never> {
    this.needed = true;
    return isAbsent(this.current) ? this.fail(REQUIRED, message) : (this as never);
  }

  /** The value where the field is absent. It is applied last and is not checked. */
  default<D extends Fallback<T>>(value: D): Field<T, D> {
    this.fallback = value;
    return this as never;
  }

  /** Text without the padding at its ends. Blank text becomes absent. */
  trim(this: Reads<string, T, A>, message?: Message): Field<string, A> {
    return this.step(parseTrimmed(this.current), message);
  }

  /** Any string, as it is. */
  text(this: Reads<string, T, A>, message?: Message): Field<string, A> {
    return this.step(parseText(this.current), message);
  }

  /** One line of text, trimmed, with no control character and no sign of a wrong encoding. */
  line(this: Reads<string, T, A>, message?: Message): Field<string, A> {
    return this.step(parseLine(this.current), message);
  }

  /** Text with LF for each line break, no other control character but tab, and no sign of a wrong encoding. */
  multiline(this: Reads<string, T, A>, message?: Message): Field<string, A> {
    return this.step(parseMultiline(this.current), message);
  }

  /** Text in lower case, the same in every locale. */
  lower(this: Reads<string, T, A>, message?: Message): Field<string, A> {
    return this.step(parseLower(this.current), message);
  }

  /** Text in upper case, the same in every locale. */
  upper(this: Reads<string, T, A>, message?: Message): Field<string, A> {
    return this.step(parseUpper(this.current), message);
  }

  /** Text of `min` to `max` code points. A `max` of 0 or none is no limit. Passes the text on. */
  len(this: Reads<string, T, A>, min: number, max?: number, message?: Message): Field<string, A> {
    return this.step(parseLen(this.current, min, max), message);
  }

  /** Text with no lone surrogate and no NUL. */
  utf8(this: Reads<string, T, A>, message?: Message): Field<string, A> {
    return this.step(parseUtf8(this.current), message);
  }

  /** Text in which every character matches `allowed`. */
  contains(this: Reads<string, T, A>, allowed: RegExp, message?: Message): Field<string, A> {
    return this.step(parseContains(this.current, allowed), message);
  }

  /** Text that matches `pattern`. Anchor it to test the whole text. */
  match(this: Reads<string, T, A>, pattern: RegExp, message?: Message): Field<string, A> {
    return this.step(parseMatch(this.current, pattern), message);
  }

  /** A number within both bounds. A `max` of 0 is no limit unless `min` is negative, so give computed bounds to `max`. */
  range(this: Reads<Entry, T, A>, min: Numeric, max?: Numeric, message?: Message): Field<NumberFrom<T>, A> {
    return this.step(parseRange(this.current, min, max), message);
  }

  /** A number of at least `bound`, or a `Date` no earlier than a `Date`. A function may give the bound. */
  min<B extends BoundFor<T>>(
    this: Reads<Numeric | Date, T, A>,
    bound: Bound<B>,
    message?: Message,
  ): Field<Bounded<T, B>, A> {
    return this.step(parseMin(this.current, bound), message);
  }

  /** A number of at most `bound`, or a `Date` no later than a `Date`. 0 is a real bound. */
  max<B extends BoundFor<T>>(
    this: Reads<Numeric | Date, T, A>,
    bound: Bound<B>,
    message?: Message,
  ): Field<Bounded<T, B>, A> {
    return this.step(parseMax(this.current, bound), message);
  }

  /** A number higher than `bound`. */
  above(this: Reads<Numeric, T, A>, bound: Numeric, message?: Message): Field<NumberFrom<T>, A> {
    return this.step(parseAbove(this.current, bound), message);
  }

  /** A number lower than `bound`. */
  below(this: Reads<Numeric, T, A>, bound: Numeric, message?: Message): Field<NumberFrom<T>, A> {
    return this.step(parseBelow(this.current, bound), message);
  }

  /** One of `list`, ignoring case, padding and Unicode composition. Gives the list's own entry. */
  include<const E extends Entry>(
    this: Reads<Entry, T, A>,
    list: readonly E[],
    options?: Message | ChoiceOptions,
  ): Field<E, A> {
    return this.step(parseInclude(this.current, list, options), options);
  }

  /** Text or a number that is not in `list`, compared as by `include`. */
  exclude(this: Reads<Entry, T, A>, list: readonly Entry[], options?: Message | ChoiceOptions): Field<Allowed<T>, A> {
    return this.step(parseExclude(this.current, list, options), options);
  }

  /** A safe integer, or text of an optional sign and digits. */
  integer(this: Reads<string | number, T, A>, options?: Message | NumberOptions): Field<number, A> {
    return this.step(parseInteger(this.current, options), options);
  }

  /** A whole number of any size. */
  bigint(this: Reads<Entry, T, A>, message?: Message): Field<bigint, A> {
    return this.step(parseBigint(this.current), message);
  }

  /** Text in base 16, with or without `0x`. */
  hex(this: Reads<string, T, A>, message?: Message): Field<number, A> {
    return this.step(parseHex(this.current), message);
  }

  /** Text in base 8, with or without `0o`. */
  octal(this: Reads<string, T, A>, message?: Message): Field<number, A> {
    return this.step(parseOctal(this.current), message);
  }

  /** A finite number, or decimal text with an optional exponent. */
  number(this: Reads<string | number, T, A>, options?: Message | NumberOptions): Field<number, A> {
    return this.step(parseNumber(this.current, options), options);
  }

  /** An exact decimal number, such as money. Gives text like `"8.10"`, never a float. */
  decimal(this: Reads<Entry, T, A>, options?: Message | DecimalOptions): Field<string, A> {
    return this.step(parseDecimal(this.current, options), options);
  }

  /** A boolean, `1` or `0`, or in any case `y yes t true on` or `n no f false off`. */
  boolean(this: Reads<string | number | boolean, T, A>, message?: Message): Field<boolean, A> {
    return this.step(parseBoolean(this.current), message);
  }

  /** A real date in `layout` (default `YYYY-MM-DD`), or a valid `Date`. With no offset the time is UTC. */
  date(this: Reads<string | Date, T, A>, layout?: DateLayout, options?: Message | DateOptions): Field<Date, A> {
    return this.step(parseDate(this.current, layout, options), options);
  }

  /** An RFC 3339 date and time with its offset, or a valid `Date`. */
  dateTime(this: Reads<string | Date, T, A>, message?: Message): Field<Date, A> {
    return this.step(parseDateTime(this.current), message);
  }

  /** One email address, with or without a display name. */
  email(this: Reads<string, T, A>, options?: Message | EmailOptions): Field<EmailAddress, A> {
    return this.step(parseEmail(this.current, options), options);
  }

  /** A domain of two labels or more, in Unicode or punycode. */
  domain(this: Reads<string, T, A>, message?: Message): Field<Domain, A> {
    return this.step(parseDomain(this.current), message);
  }

  /** As `domain`, but one label will do. */
  hostname(this: Reads<string, T, A>, message?: Message): Field<Domain, A> {
    return this.step(parseHostname(this.current), message);
  }

  /** A URL with a domain or IP as its host; `http://` is assumed. This does not make it safe to fetch. */
  url(this: Reads<string, T, A>, options?: Message | UrlOptions): Field<URL, A> {
    return this.step(parseUrl(this.current, options), options);
  }

  /** As `url`, but the host may be one label, such as `localhost`. */
  urlLocal(this: Reads<string, T, A>, options?: Message | UrlOptions): Field<URL, A> {
    return this.step(parseUrlLocal(this.current, options), options);
  }

  /** A dotted quad without leading zeros. */
  ipv4(this: Reads<string, T, A>, options?: Message | IpOptions): Field<IpAddress, A> {
    return this.step(parseIpv4(this.current, options), options);
  }

  /** An IPv6 address. */
  ipv6(this: Reads<string, T, A>, options?: Message | IpOptions): Field<IpAddress, A> {
    return this.step(parseIpv6(this.current, options), options);
  }

  /** An IPv4 or IPv6 address. */
  ip(this: Reads<string, T, A>, options?: Message | IpOptions): Field<IpAddress, A> {
    return this.step(parseIp(this.current, options), options);
  }

  /** `#rgb` or `#rrggbb`. */
  hexColor(this: Reads<string, T, A>, message?: Message): Field<Color, A> {
    return this.step(parseHexColor(this.current), message);
  }

  /** Something shaped like a phone number. Gives its digits, with any `+`. */
  phone(this: Reads<string, T, A>, message?: Message): Field<string, A> {
    return this.step(parsePhone(this.current), message);
  }

  /** As `phone`, but it must start with `+`. */
  phoneInternational(this: Reads<string, T, A>, message?: Message): Field<string, A> {
    return this.step(parsePhoneInternational(this.current), message);
  }

  /** 8-4-4-4-12 hex digits. Gives them in lower case. */
  uuid(this: Reads<string, T, A>, message?: Message): Field<string, A> {
    return this.step(parseUuid(this.current), message);
  }

  /** A `File` or `Blob`. An empty file input is absent. */
  file(this: Reads<Blob, T, A>, options?: Message | FileOptions): Field<File | Blob, A> {
    return this.step(parseFile(this.current, options), options);
  }

  /** A rule of your own on the parsed value. It is skipped where the field is absent or has failed. */
  must(test: (value: T) => boolean, message: Message): Field<T, A> {
    if (this.isEmpty()) return this;
    const passed = test(this.current as T);
    refusePromise(passed, "the result of must()");
    return passed ? this : this.fail(new Failure(message ? "custom" : "invalid"), message);
  }

  /** A parser of your own. `undefined`, `NaN`, an invalid `Date` or a throw is the field's error. */
  convert<R>(parse: (value: T) => Sync<R>, message?: Message): Field<Exclude<R, undefined>, A> {
    return this.step(this.isEmpty() ? undefined : parseConverted(this.current as T, parse), message);
  }

  /** A parsed email, domain, URL, IP or colour as its canonical text. */
  canonical(
    this: unknown extends T ? never : Reads<EmailAddress | Domain | URL | IpAddress | Color, T, A>,
  ): Field<string, A> {
    if (this.raw) misuse("canonical() must follow a parser");
    return this.step(this.current?.toString());
  }

  /** A nested object, read by a schema. Errors go under `key.child`. */
  object<O>(this: Reads<Record<string, unknown>, T, A>, schema: Nestable<O>, message?: Message): Field<O, A>;
  /** A nested object, read by a function like a schema's. Errors go under `key.child`. */
  object<S>(
    this: Reads<Record<string, unknown>, T, A>,
    define: Definition<Sync<S>>,
    message?: Message,
  ): Field<Unwrap<S>, A>;
  object(define: Nestable<unknown> | Definition<unknown>, message?: Message): unknown {
    const run = typeof define === "function" ? define : (define as { [DEFINITION]?: Definition<unknown> })[DEFINITION];
    if (!run) misuse("object() takes a schema or a function");
    const record = parseRecord(this.current);
    if (record === undefined || record instanceof Failure) return this.step(record, message);
    const inner = this.scope.enter(this.name, this.compound);
    if (!inner) return this.step(TOO_DEEP);
    return this.leave(inner, unwrap(run(readerOf(record, inner), inner.open(inner) as Nested["validator"]), inner));
  }

  /** A list, with `each` run on every item. A lone value is a list of one. Errors go under `key[index]`. */
  list<S>(
    this: Reads<readonly unknown[], T, A>,
    each: (item: Field, index: number) => Sync<S>,
    options?: Message | ListOptions,
  ): Field<Unwrap<S>[], A> {
    const items = parseList(this.current, options);
    if (!Array.isArray(items)) return this.step(items, options);
    const indices = submittedIndices(this.current);
    const inner = this.scope.enter(this.name, this.compound);
    if (!inner) return this.step(TOO_DEEP);
    for (let position = 0; position < items.length && !inner.tally.full; position++) {
      const index = indices?.[position] ?? position;
      items[position] = unwrap(each(new Field(inner, index, false, items[position]), index), inner);
    }
    return this.leave(inner, items);
  }

  /** @internal Takes a parser's outcome. It returns `this`, whose new type the step's signature gives. */
  step(outcome: unknown, custom?: Custom): never {
    this.raw = false;
    if (outcome instanceof Failure) return this.fail(outcome, custom);
    this.current = outcome;
    return outcome === undefined && this.needed ? this.fail(REQUIRED) : (this as never);
  }

  /** @internal Ends the chain for a reason that is already reported. */
  end(issue: Issue): never {
    this.failure = issue;
    this.scope.failure ??= issue;
    this.current = undefined;
    return this as never;
  }

  private fail(failure: Failure, custom?: Custom): never {
    return this.end(this.failure ?? this.scope.report(this.name, this.compound, failure, custom));
  }

  /** Any failure inside a nested object or list fails this field. */
  private leave(inner: Scope, value: unknown): never {
    const reason = inner.reason();
    // Not by `step`: the object was there, even where its function only checks it and returns nothing.
    this.raw = false;
    this.current = value;
    return reason ? this.end(reason) : (this as never);
  }

  private isEmpty(): boolean {
    return this.raw ? isAbsent(this.current) : this.current === undefined;
  }
}

export function readerOf(source: Source, scope: Scope): Reader {
  return (name) => {
    try {
      if (Object.hasOwn(source, name)) return new Field(scope, name, false, source[name]);
      // A form nests names such as `hub.mode` and `tags[]`, so without this they could never be read.
      const path = splitKey(name);
      const compound = Object.hasOwn(source, path[0] as string);
      return new Field(scope, name, compound, compound ? valueAt(source, path) : undefined);
    } catch {
      // A getter or proxy threw.
      return new Field(scope, name, false, undefined).step(new Failure("invalid"));
    }
  };
}
