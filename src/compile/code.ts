/** The source of one function. Values reach it by reference or as JSON, so that no name or argument is ever code. */
export class Code {
  private readonly lines: string[] = [];
  private readonly references = new Map<unknown, string>();
  private identifiers = 0;

  /** The identifier by which the code knows a value. */
  ref(value: unknown): string {
    const name = this.references.get(value) ?? `ref${this.references.size}`;
    this.references.set(value, name);
    return name;
  }

  /** A name for a variable or label that no other has. */
  identifier(stem: string): string {
    return `${stem}${this.identifiers++}`;
  }

  add(...lines: string[]): void {
    this.lines.push(...lines);
  }

  /** The function, or `undefined` where the runtime forbids generated code. */
  build<F>(parameters: string): F | undefined {
    const source = `"use strict"; return function (${parameters}) {\n${this.lines.join("\n")}\n};`;
    try {
      return new Function(...this.references.values(), source)(...this.references.keys());
    } catch (error) {
      // That would be a fault of ours, and must not pass for a refusal.
      if (error instanceof SyntaxError) throw error;
      return undefined;
    }
  }
}

export function canGenerate(): boolean {
  return new Code().build("") !== undefined;
}
