import * as v from 'valibot';
import Validatorjs from 'validatorjs';
import { ValidationException } from 'rulebag';

// Each contender gives the number of messages, and reads them all, because some libraries word them lazily.

export const countMessages = (messages) => messages.filter((message) => message.length > 0).length;
const countIssues = (issues) => countMessages(issues.map(({ message }) => message));

export const rulebagCheck = (schema) => (data) => {
  const errors = schema.check(data);
  return errors.isEmpty() ? 0 : countMessages(errors.toFlatArray());
};

export const rulebagOutput = (schema) => (data) => {
  try {
    return schema.validateOrFail(data) ? 0 : NaN;
  } catch (error) {
    if (!(error instanceof ValidationException)) throw error;
    return error.errors().count();
  }
};

export const zodParse = (schema) => (data) => {
  const result = schema.safeParse(data);
  return result.success ? 0 : countIssues(result.error.issues);
};

export const valibotParse = (schema) => (data) => {
  const result = v.safeParse(schema, data);
  return result.success ? 0 : countIssues(result.issues);
};

export const vineValidate = (validator) => async (data) => {
  const [error] = await validator.tryValidate(data);
  return error ? countIssues(error.messages) : 0;
};

export const validatorjsCheck = (makeRules) => (data) => {
  const validation = new Validatorjs(data, makeRules());
  return validation.passes() ? 0 : countMessages(Object.values(validation.errors.all()).flat());
};

export const arkCheck =
  (schema, { errors }) =>
  (data) => {
    const result = schema(data);
    return result instanceof errors ? countIssues([...result]) : 0;
  };

export const ajvCheck = (validate) => (data) => (validate(data) ? 0 : countIssues(validate.errors));

export const fastestCheck = (check) => (data) => {
  const result = check(data);
  return result === true ? 0 : countIssues(result);
};
