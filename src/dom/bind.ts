import { isPromise } from "../base/kind.js";
import type { Result } from "../errors/result.js";
import type { ValidatorOptions } from "../errors/tally.js";
import { type BadInput, findBadInput } from "./bad-input.js";
import { controlFinder } from "./controls.js";
import { type Control, dataOf, listen, listenOutside, memberOf, setNoValidate } from "./form.js";
import { errorsShownOn, type FormErrors, render } from "./show.js";

interface Checker<T> {
  check(input: unknown, options?: ValidatorOptions): Result<T> | Promise<Result<T>>;
}

/** What one validation of the form found. */
interface Verdict<T> {
  result: Result<T>;
  badInput: BadInput;
  isLatest: boolean;
}

/**
 * Validates a form when it is submitted, and from then on as the person corrects it.
 *
 * @param onValid Gets the value. The browser's own submission is prevented, unless the button has `formnovalidate`.
 * @param options Read anew for each validation, so that changing `options.messages` switches the language.
 * @returns A function that unbinds the form and clears its errors.
 */
export function bindForm<T>(
  form: HTMLFormElement,
  schema: Checker<T>,
  onValid: (value: T, event: SubmitEvent) => unknown,
  options?: ValidatorOptions,
): () => void {
  const noValidate = memberOf(form, "noValidate");
  /** Set while there is something to correct. */
  let submitted: SubmitEvent | undefined;
  let own: FormErrors | undefined;
  let shownBadInput: BadInput | undefined;
  /** What someone else showed, such as the server's "already taken". The schema cannot tell when that is mended. */
  let foreign: [string, readonly string[]][] = [];
  // Async answers can come out of order, and only the latest counts.
  let latestRun = 0;
  let latestSubmit = 0;

  function check(event: SubmitEvent, then: (verdict: Verdict<T>) => void): void {
    const run = ++latestRun;
    const badInput = findBadInput(form, options);
    const outcome = schema.check(dataOf(form, event.submitter), options);
    const finish = (result: Result<T>): void => then({ result, badInput, isLatest: run === latestRun });
    if (isPromise(outcome)) outcome.then(finish);
    else finish(outcome);
  }

  /** Gives a function that moves the focus to the first error. */
  function show(verdict?: Verdict<T>): () => void {
    const errors = verdict && !verdict.result.ok ? verdict.result.errors : {};
    own = { ...Object.fromEntries(foreign), ...errors };
    shownBadInput = verdict?.badInput;
    return render(form, own, shownBadInput);
  }

  function clear(): void {
    submitted = undefined;
    foreign = [];
    latestRun++;
    latestSubmit++;
    show();
  }

  function submit(event: SubmitEvent): void {
    const turn = ++latestSubmit;
    // Such as Cancel, which must close its dialog whatever the form holds.
    if (event.submitter?.hasAttribute("formnovalidate")) return;
    event.preventDefault();
    submitted = event;
    foreign = [];
    check(event, (verdict) => {
      if (turn !== latestSubmit) return;
      const { result, badInput, isLatest } = verdict;
      if (isLatest) {
        const focus = show(verdict);
        focus();
      }
      if (result.ok && !badInput.size) onValid(result.value, event);
    });
  }

  function correct({ target }: Event): void {
    const shown = errorsShownOn(form);
    if (shown && shown !== own) foreign = Object.entries(shown);
    if (foreign.length) {
      const find = controlFinder(form);
      foreign = foreign.filter(([key]) => !find(key).some((control) => control.contains(target as Control)));
    }
    if (submitted) check(submitted, (verdict) => verdict.isLatest && show(verdict));
    else if (shown) show();
  }

  /** Emptying half a date fires no `input` event, since its value was empty all along. */
  function correctEmptied(event: Event): void {
    const control = event.target as Control;
    if (shownBadInput?.has(control) && !control.validity.badInput) correct(event);
  }

  // The browser's own bubbles would stop the submit event, and show one error at a time.
  setNoValidate(form, true);
  const stops = [
    listen(form, "submit", submit),
    listen(form, "input", correct),
    listenOutside(form, "input", correct),
    listen(form, "keyup", correctEmptied),
    listenOutside(form, "keyup", correctEmptied),
    listen(form, "reset", clear),
  ];
  return () => {
    setNoValidate(form, noValidate);
    for (const stop of stops) stop();
    clear();
  };
}
