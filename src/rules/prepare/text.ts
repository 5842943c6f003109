import { PrepareRule, type DeclaredCheck } from '../../authoring';
import { composed } from '../../support/unicode';

/** A rule that changes a string before the other rules see it, and leaves other values as they are. */
abstract class TextPreparer<Name extends string> extends PrepareRule<Name> {
  /** The new text. */
  protected abstract change(text: string): string;

  prepare(value: unknown): unknown {
    return typeof value === 'string' ? this.change(value) : value;
  }

  override declaredCheck(): DeclaredCheck {
    return { prepares: 'other', contextFree: true };
  }
}

/** Trims a string before the other rules see it. */
export class Trim extends TextPreparer<'trim'> {
  constructor() {
    super({ code: 'trim' });
  }

  protected change(text: string): string {
    return text.trim();
  }

  override declaredCheck(): DeclaredCheck {
    return { prepares: 'trim', contextFree: true };
  }
}

/** Puts a string in lower case before the other rules see it. */
export class ToLower extends TextPreparer<'to_lower'> {
  constructor() {
    super({ code: 'to_lower' });
  }

  protected change(text: string): string {
    return text.toLowerCase();
  }

  override declaredCheck(): DeclaredCheck {
    return { prepares: 'case', contextFree: true };
  }
}

/** Puts a string in upper case before the other rules see it. */
export class ToUpper extends TextPreparer<'to_upper'> {
  constructor() {
    super({ code: 'to_upper' });
  }

  protected change(text: string): string {
    return text.toUpperCase();
  }

  override declaredCheck(): DeclaredCheck {
    return { prepares: 'case', contextFree: true };
  }
}

/** Trims a string, and makes one space of each run of white space in it. */
export class Squish extends TextPreparer<'squish'> {
  constructor() {
    super({ code: 'squish' });
  }

  protected change(text: string): string {
    return text.replace(/[\s\u0085\u1160\u3164]+/g, ' ').trim();
  }
}

/** Gives a string its composed spelling, NFC, before the other rules see it. */
export class Normalize extends TextPreparer<'normalize'> {
  constructor() {
    super({ code: 'normalize' });
  }

  protected change(text: string): string {
    return composed(text);
  }
}
