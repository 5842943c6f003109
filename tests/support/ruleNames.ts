import { STANDARD_PACKAGES } from '../../src/environment/packages';

/** Every name that a rule string may use. */
export const RULE_NAMES: string[] = [];
for (const one of STANDARD_PACKAGES) one.withValidation({ rules: (rules) => RULE_NAMES.push(...Object.keys(rules)) });

/** The names that some rule strings use. */
export const ruleNamesIn = (texts) => texts.flatMap((text) => text.split('|').map((rule) => rule.split(':')[0]));
