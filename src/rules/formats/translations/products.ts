import type { Translations } from '../../../authoring';

// A language model wrote these translations.

/** The messages of `ean`. */
export const EAN: Translations = {
  ean: {
    ar: 'يجب أن يكون حقل :attribute رقم EAN صالحًا',
    de: ':attribute muss eine gültige EAN sein',
    es: ':attribute debe ser un EAN válido',
    fr: ':attribute doit être un EAN valide',
    id: ':attribute harus berupa EAN yang valid',
    it: ':attribute deve essere un EAN valido',
    ja: ':attributeは有効なEANでなければなりません',
    ko: ':attribute은(는) 유효한 EAN이어야 합니다',
    nl: ':attribute moet een geldige EAN zijn',
    pl: 'Pole :attribute musi być prawidłowym kodem EAN',
    'pt-BR': ':attribute deve ser um EAN válido',
    ru: 'Поле :attribute должно быть корректным кодом EAN',
    tr: ':attribute geçerli bir EAN olmalıdır',
    uk: 'Поле :attribute має бути коректним кодом EAN',
    'zh-CN': ':attribute必须是有效的EAN',
  },
};

/** The messages of `isbn`. */
export const ISBN: Translations = {
  isbn: {
    ar: 'يجب أن يكون حقل :attribute رقم ISBN صالحًا',
    de: ':attribute muss eine gültige ISBN sein',
    es: ':attribute debe ser un ISBN válido',
    fr: ':attribute doit être un ISBN valide',
    id: ':attribute harus berupa ISBN yang valid',
    it: ':attribute deve essere un ISBN valido',
    ja: ':attributeは有効なISBNでなければなりません',
    ko: ':attribute은(는) 유효한 ISBN이어야 합니다',
    nl: ':attribute moet een geldig ISBN zijn',
    pl: 'Pole :attribute musi być prawidłowym numerem ISBN',
    'pt-BR': ':attribute deve ser um ISBN válido',
    ru: 'Поле :attribute должно быть корректным номером ISBN',
    tr: ':attribute geçerli bir ISBN olmalıdır',
    uk: 'Поле :attribute має бути коректним номером ISBN',
    'zh-CN': ':attribute必须是有效的ISBN',
  },
};
