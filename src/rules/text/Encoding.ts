import type * as Util from 'node:util';
import { FullRule, type English, type Failure, type FieldContext } from '../../authoring';
import { refuse } from '../../support/RuleDefinitionError';
import { openFile } from '../../support/files/openFile';
import { andThen } from '../../support/maybeAsync';
import { nodeModule } from '../../support/platform';
import { notOneValue } from '../hints';

/** Under jsdom these two are no globals. */
const codecs = () => (typeof TextDecoder === 'function' ? globalThis : nodeModule<typeof Util>('util')!);

function createTest(encoding: string): (bytes: Uint8Array) => boolean {
  // To TextDecoder, "ascii" means Windows-1252, which takes every byte.
  if (/^(?:us-)?ascii$/i.test(encoding)) return (bytes) => bytes.every((byte) => byte < 128);
  const decode = (bytes?: Uint8Array) => {
    try {
      new (codecs().TextDecoder)(encoding, { fatal: true }).decode(bytes);
      return true;
    } catch {
      return false;
    }
  };
  return encoding && decode() ? decode : refuse('name an encoding, such as utf-8 or ascii.');
}

/** A file's bytes, or a text's UTF-8 bytes, are valid in an encoding. */
export class Encoding extends FullRule<'encoding'> {
  static override readonly english: English = { encoding: ':attribute must be encoded in :encoding' };
  readonly #isValid: (bytes: Uint8Array) => boolean;

  constructor(encoding: string) {
    super({ code: 'encoding', params: { encoding }, traits: { mayWait: true } });
    this.#isValid = createTest(encoding);
  }

  override accepts(value: unknown, { traits, options }: FieldContext): boolean | Promise<boolean> {
    if (typeof value === 'string' && !traits.types.file) {
      return !/\p{Surrogate}/u.test(value) && this.#isValid(new (codecs().TextEncoder)().encode(value));
    }
    return andThen(
      openFile(value, options.uploadDirs),
      (file) => typeof file === 'object' && andThen(file.read(0, file.size), this.#isValid),
    );
  }

  override explain(value: unknown, { traits }: FieldContext): Failure {
    return traits.types.file ? {} : notOneValue(value);
  }
}
