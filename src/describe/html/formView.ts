import type { Rules } from '../../authoring/ruleSets';
import type { Schema } from '../../core/CoreSchema';
import { Validator } from '../../core/CoreValidator';
import { isFormEntries } from '../../engine/form/formEntries';
import { partsOf, VALIDATOR_PARTS } from '../../engine/plan/Plan';
import type { Knowing } from '../../inference/kernel';
import { ErrorBag } from '../../messages/ErrorBag';
import type { Violation } from '../../messages/Violation';
import type { CallOptions } from '../../options/CallOptions';
import { applyOptions, forForms } from '../../options/settings';
import { isContainer, isList, isPlain, isRecord } from '../../support/values';
import type { FieldName } from './fieldNameTypes';
import { View, type FormView, type Shown } from './View';

/** What a form shows. The options of a call work too, such as `locale` and `aliases` for the labels. */
export interface FormViewOptions extends CallOptions {
  /**
   * What was posted: `FormData`, `URLSearchParams`, a parsed body, or what `oldInput` gave. It wins over `values`, but a
   * text box or `select` that posted nothing, such as a disabled one, keeps its stored value. Pass it through `oldInput`
   * to leave out further secrets, or to read the parts that @fastify/multipart attaches to a body.
   */
  readonly posted?: object | null | undefined;
  /** A stored record to edit. */
  readonly values?: object | null | undefined;
  /** The errors to show: a bag, or what its `all()` gave. */
  readonly errors?: ErrorBag | Readonly<Record<string, readonly string[]>> | null | undefined;
  /** The start of every id, by default `form`. Give each form on a page its own. */
  readonly idPrefix?: string | undefined;
}

function violationsOf(errors: FormViewOptions['errors']): Violation[] {
  if (errors instanceof ErrorBag) return errors.violations();
  if (!isPlain(errors ?? {}) || !Object.values(errors ?? {}).every(isList)) {
    throw new TypeError('The option "errors" must be an ErrorBag, such as validator.errors(), or what its all() gave.');
  }
  const bag = new ErrorBag();
  for (const [field, messages] of Object.entries(errors ?? {})) for (const message of messages) bag.add(field, message);
  return bag.violations();
}

function readShown({ posted, values, errors, idPrefix = 'form' }: FormViewOptions): Shown {
  if (!isFormEntries(posted) && !isContainer(posted ?? {})) {
    throw new TypeError(
      'The option "posted" must be FormData, URLSearchParams or a parsed body. Await request.formData() first.',
    );
  }
  if (!isContainer(values ?? {}))
    throw new TypeError('The option "values" must be an object, such as a stored record.');
  if (typeof idPrefix !== 'string' || !/^[a-z][\w-]*$/i.test(idPrefix)) {
    throw new TypeError('The option "idPrefix" must start with a letter, and hold only letters, digits, "-" and "_".');
  }
  return { posted: posted ?? undefined, values: values ?? undefined, violations: violationsOf(errors), idPrefix };
}

/**
 * Describes a form for any template engine or JSX: the attributes, label, value and errors of each field.
 *
 * @example
 * const form = formView(schema, { posted, errors });
 * const email = form.field('email');
 * `<input ${renderAttributes(email.attributes)}>`;
 */
export function formView<Own extends Rules>(schema: Schema<Own>, options?: FormViewOptions): FormView<FieldName<Own>>;
/** Describes the form of a `Validator`, with its data and the errors of its last run. */
export function formView<Known = unknown>(
  validator: Validator<unknown> & Knowing<Known>,
  options?: FormViewOptions,
): FormView<Known extends { rules: infer Own } ? FieldName<Own> : string>;
export function formView(source: Schema | Validator<unknown>, options: FormViewOptions = {}): FormView {
  if (!isRecord(options)) throw new TypeError('Options must be an object.');
  const { posted, values, errors, idPrefix, ...callOptions } = options as FormViewOptions;
  if (source instanceof Validator) {
    const { plan, slots, settings, data } = source[VALIDATOR_PARTS];
    const own = isFormEntries(data) || isContainer(data) ? data : undefined;
    const isForm = isFormEntries(data) || settings.form;
    const shown = readShown({
      posted: posted ?? (isForm ? own : undefined),
      values: values ?? (isForm ? undefined : own),
      errors: errors ?? source.errors(),
      idPrefix,
    });
    return new View(plan, slots, forForms(applyOptions(settings, callOptions)), shown);
  }
  const parts = partsOf(source);
  if (!parts) throw new TypeError('formView() takes a Schema or a Validator. Wrap the rules in new Schema().');
  const shown = readShown({ posted, values, errors, idPrefix });
  return new View(parts.plan, parts.slots, forForms(source.settingsFor(callOptions)), shown);
}
