import type { Verdict } from '../../rule/FieldContext';
import type { FieldTraits } from '../../rule/traits';
import type { ViolationParams } from '../../errors/Violation';
import { openFile, REFUSED_PATH, type OpenFile } from '../../support/files/openFile';
import { isUntouchedUpload } from '../../support/files/uploads';
import { andThen, type MaybePromise } from '../../support/maybeAsync';
import { isList } from '../../support/values';
import type { Coded } from '../checks';

const dropUntouched = (value: unknown) => (isUntouchedUpload(value) ? undefined : value);
/** Some parsers, and forms that are not multipart, hand an untouched file input over as empty text. */
const dropEmptyText = (value: unknown) => (value === '' ? undefined : value);

function declareFile(traits: FieldTraits): void {
  traits.types.file = true;
  traits.preparers.push(dropUntouched);
  traits.formPreparers.push(dropEmptyText);
}

/** A check that a value is a file which `accepts` agrees with; a value that is no file ends the field. */
export function fileCheck<Code extends string>(
  code: Code,
  accepts: (file: OpenFile) => MaybePromise<boolean>,
  params?: ViolationParams,
): Coded<Code> {
  return {
    code,
    params,
    mayWait: true,
    declare: declareFile,
    test: (value, { settings, isForm }) =>
      andThen(openFile(value, settings.uploadDirs), (file): MaybePromise<Verdict> => {
        if (typeof file === 'object') {
          return andThen(
            accepts(file),
            (isAccepted) => isAccepted || (file.size === 0 && [{ hint: 'empty_file', params }]),
          );
        }
        // A form that is not multipart sends the file's bare name, which nobody meant as a path.
        const isPath = file === REFUSED_PATH && !(isForm && typeof value === 'string' && !/[\\/]/.test(value));
        const hint = isPath ? 'upload_path' : isList(value) ? 'list' : undefined;
        return [{ hint, params, endsField: true }];
      }),
    jsonSchema: () => ({ type: 'string', format: 'binary' }),
  };
}
