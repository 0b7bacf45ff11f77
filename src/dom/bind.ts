import { isPromise } from "../base/kind.js";
import type { Result } from "../errors/result.js";
import type { ValidatorOptions } from "../errors/tally.js";
import { type Control, controlFinder } from "./controls.js";
import { errorsShownOn, type FormErrors, render } from "./show.js";

interface Checker<T> {
  check(input: unknown, options?: ValidatorOptions): Result<T> | Promise<Result<T>>;
}

/**
 * Validates a form when it is submitted, and from then on as the person corrects it.
 *
 * @param onValid Gets the value. The browser's own submission is always prevented.
 * @param options Read anew for each validation, so that changing `options.messages` switches the language.
 * @returns A function that unbinds the form and clears its errors.
 */
export function bindForm<T>(
  form: HTMLFormElement,
  schema: Checker<T>,
  onValid: (value: T, event: SubmitEvent) => unknown,
  options?: ValidatorOptions,
): () => void {
  const { noValidate } = form;
  /** Set while there is something to correct. */
  let submitted: SubmitEvent | undefined;
  let own: FormErrors | undefined;
  /** What someone else showed, such as the server's "already taken". The schema cannot tell when that is mended. */
  let foreign: [string, readonly string[]][] = [];
  // Async answers can come out of order, and only the latest counts.
  let latestRun = 0;
  let latestSubmit = 0;

  function check(event: SubmitEvent, then: (result: Result<T>, isLatest: boolean) => void): void {
    const run = ++latestRun;
    const submitter = event.submitter?.isConnected ? event.submitter : undefined;
    const outcome = schema.check(new FormData(form, submitter), options);
    if (isPromise(outcome)) outcome.then((result) => then(result, run === latestRun));
    else then(outcome, true);
  }

  function show(errors: FormErrors, focus: boolean): void {
    own = { ...Object.fromEntries(foreign), ...errors };
    render(form, own, focus);
  }

  function clear(): void {
    submitted = undefined;
    foreign = [];
    latestRun++;
    latestSubmit++;
    show({}, false);
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    submitted = event;
    foreign = [];
    const turn = ++latestSubmit;
    check(event, (result, isLatest) => {
      if (turn !== latestSubmit) return;
      if (isLatest) show(result.ok ? {} : result.errors, true);
      if (result.ok) onValid(result.value, event);
    });
  }

  function correct({ target }: Event): void {
    const shown = errorsShownOn(form);
    if (shown && shown !== own) foreign = Object.entries(shown);
    if (foreign.length) {
      const find = controlFinder(form);
      foreign = foreign.filter(([key]) => !find(key).some((control) => control.contains(target as Control)));
    }
    if (submitted) check(submitted, (result, isLatest) => isLatest && show(result.ok ? {} : result.errors, false));
    else if (shown) show({}, false);
  }

  // The browser's own bubbles would stop the submit event, and show one error at a time.
  form.noValidate = true;
  form.addEventListener("submit", submit);
  form.addEventListener("input", correct);
  form.addEventListener("reset", clear);
  return () => {
    form.noValidate = noValidate;
    form.removeEventListener("submit", submit);
    form.removeEventListener("input", correct);
    form.removeEventListener("reset", clear);
    clear();
  };
}
