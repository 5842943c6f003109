/** The messages of the package's own rules; apart, so that the English locale has them without the rules. */
export const SERVICE_ENGLISH = {
  can: ':attribute has a value that you are not allowed to use',
  current_password: ':attribute is not your current password',
};
