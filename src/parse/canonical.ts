/** A parsed value that has one right way to be written, which it also takes in JSON. */
export abstract class Canonical {
  /** The canonical text. */
  abstract toString(): string;

  /** The canonical text. */
  toJSON(): string {
    return this.toString();
  }
}
