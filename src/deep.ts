export { append, appendError, appendFieldError, errors } from "./deep/combine.js";
export { FieldError, type FieldErrorOptions } from "./deep/field-error.js";
export {
  allowFieldWhen,
  requireExactlyNOf,
  requireField,
  requireFieldLen,
  requireFieldLenBetween,
  requireFieldMaxLen,
  requireFieldMinLen,
  requireFieldNotEmpty,
  requireFieldNotNil,
  requireFieldValue,
  requireFieldWhen,
  requireLen,
  requireLenBetween,
  requireMaxLen,
  requireMinLen,
  requireNotEmpty,
  requireNotNil,
  requireOneOf,
  requireValue,
} from "./deep/helpers.js";
export { bracketFieldJoin, defaultFieldJoin, defaultFieldName, type FieldJoin, type FieldName } from "./deep/names.js";
export { hasLen, hasLenBetween, hasMaxLen, hasMinLen, isBlank, isEmpty, isNil } from "./deep/predicates.js";
export { type Validatable, type ValidateOptions, validate, validateAsync } from "./deep/validate.js";
