import {
  FullRule,
  type DeclaredCheck,
  type Failure,
  type FieldContext,
  type JsonSchema,
  type Verdict,
  type ViolationParams,
} from '../../authoring';
import { openFile, REFUSED_PATH, type OpenFile } from '../../support/files/openFile';
import { filesIn, isUntouchedUpload } from '../../support/files/uploads';
import { andThen } from '../../support/maybeAsync';
import { isList } from '../../support/values';

/** A rule that its field is a file of some sort; a value that is no file ends the field. */
export abstract class UploadRule<Name extends string> extends FullRule<Name> {
  constructor(code: Name, params?: ViolationParams) {
    super({ code, params, traits: { type: 'file', mayWait: true } });
  }

  /** The verdict on a file. */
  protected abstract acceptsFile(file: OpenFile): Verdict | Promise<Verdict>;

  override prepare(value: unknown): unknown {
    const files = filesIn(value);
    // Several files stay a list, whose message says that one is wanted.
    if (files) return files.length > 1 ? files : files[0];
    return isUntouchedUpload(value) ? undefined : value;
  }

  /** Some parsers, and forms that are not multipart, hand an untouched file input over as empty text. */
  override prepareForm(value: unknown): unknown {
    return value === '' ? undefined : value;
  }

  override accepts(value: unknown, { options, isForm }: FieldContext): Verdict | Promise<Verdict> {
    return andThen(openFile(value, options.uploadDirs), (file): Verdict | Promise<Verdict> => {
      if (typeof file === 'object') {
        return andThen(this.acceptsFile(file), (verdict) =>
          verdict !== true && file.size === 0 ? this.refusal({ hint: 'empty_file' }) : verdict,
        );
      }
      // A form that is not multipart sends the file's bare name, which nobody meant as a path.
      const isPath = file === REFUSED_PATH && !(isForm && typeof value === 'string' && !/[\\/]/.test(value));
      return [{ hint: isPath ? 'upload_path' : isList(value) ? 'list' : undefined, endsField: true }];
    });
  }

  /** In kilobytes. */
  override measure(value: unknown, { options }: FieldContext): number | Promise<number> {
    return andThen(openFile(value, options.uploadDirs), (file) => (typeof file === 'object' ? file.size / 1024 : NaN));
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'file', prepares: 'other' };
  }

  override keywords(): JsonSchema {
    return { type: 'string', format: 'binary' };
  }

  /** The verdict on a file that is refused. */
  protected refusal(failure: Failure): Verdict {
    return [failure];
  }
}
