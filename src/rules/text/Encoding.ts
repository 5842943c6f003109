import { BuiltInRule } from '../../rule/FullRule';
import { refuse } from '../../errors/RuleDefinitionError';
import { openFile } from '../../support/files/openFile';
import { andThen } from '../../support/maybeAsync';

function createTest(encoding: string): (bytes: Uint8Array) => boolean {
  // To TextDecoder, "ascii" means Windows-1252, which takes every byte.
  if (/^(?:us-)?ascii$/i.test(encoding)) return (bytes) => bytes.every((byte) => byte < 128);
  const decode = (bytes?: Uint8Array) => {
    try {
      new TextDecoder(encoding, { fatal: true }).decode(bytes);
      return true;
    } catch {
      return false;
    }
  };
  return encoding && decode() ? decode : refuse('name an encoding, such as utf-8 or ascii.');
}

/** A file's bytes, or a text's UTF-8 bytes, are valid in an encoding. */
export class Encoding extends BuiltInRule<'encoding'> {
  constructor(encoding: string) {
    const isValid = createTest(encoding);
    super({
      code: 'encoding',
      params: { encoding },
      mayWait: true,
      takesOneValue: (_value, { types }) => !types.file,
      test(value, { traits, settings }) {
        if (typeof value === 'string' && !traits.types.file) {
          return !/\p{Surrogate}/u.test(value) && isValid(new TextEncoder().encode(value));
        }
        return andThen(
          openFile(value, settings.uploadDirs),
          (file) => typeof file === 'object' && andThen(file.read(0, file.size), isValid),
        );
      },
    });
  }
}
