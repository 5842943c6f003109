import type { Translations } from '../../../authoring';

// A language model wrote these translations.

/** For text that is too long. */
export const TOO_LONG: Translations = {
  'hint.too_long': {
    ar: 'حقل :attribute طويل جدًا',
    de: ':attribute ist zu lang',
    es: ':attribute tiene demasiados caracteres',
    fr: ':attribute contient trop de caractères',
    id: ':attribute terlalu panjang',
    it: ':attribute ha troppi caratteri',
    ja: ':attributeが長すぎます',
    ko: ':attribute이(가) 너무 깁니다',
    nl: ':attribute is te lang',
    pl: 'Pole :attribute jest za długie',
    'pt-BR': ':attribute tem caracteres demais',
    ru: 'Поле :attribute слишком длинное',
    tr: ':attribute çok uzun',
    uk: 'Поле :attribute задовге',
    'zh-CN': ':attribute太长',
  },
};

/** For text that is too short. */
export const TOO_SHORT: Translations = {
  'hint.too_short': {
    ar: 'حقل :attribute قصير جدًا',
    de: ':attribute ist zu kurz',
    es: ':attribute no tiene suficientes caracteres',
    fr: ':attribute ne contient pas assez de caractères',
    id: ':attribute terlalu pendek',
    it: ':attribute ha troppo pochi caratteri',
    ja: ':attributeが短すぎます',
    ko: ':attribute이(가) 너무 짧습니다',
    nl: ':attribute is te kort',
    pl: 'Pole :attribute jest za krótkie',
    'pt-BR': ':attribute não tem caracteres suficientes',
    ru: 'Поле :attribute слишком короткое',
    tr: ':attribute çok kısa',
    uk: 'Поле :attribute закоротке',
    'zh-CN': ':attribute太短',
  },
};

/** For a field that should have held a country or a currency. */
export const NEEDS_CODE: Translations = {
  'hint.needs_code': {
    ar: 'لا يمكن التحقق من حقل :attribute دون قيمة صالحة في :other',
    de: ':attribute kann ohne gültige Angabe für :other nicht geprüft werden',
    es: ':attribute no se puede comprobar sin un valor válido en :other',
    fr: 'Impossible de vérifier :attribute sans une valeur valide pour :other',
    id: ':attribute tidak dapat diperiksa tanpa :other yang valid',
    it: 'Non è possibile verificare :attribute senza un valore valido per :other',
    ja: '有効な:otherがないため、:attributeを確認できません',
    ko: '유효한 :other 없이는 :attribute을(를) 확인할 수 없습니다',
    nl: ':attribute kan niet worden gecontroleerd zonder een geldige waarde voor :other',
    pl: 'Nie można sprawdzić pola :attribute bez prawidłowej wartości pola :other',
    'pt-BR': 'Não é possível verificar :attribute sem um valor válido em :other',
    ru: 'Поле :attribute нельзя проверить без допустимого значения поля :other',
    tr: 'Geçerli bir :other olmadan :attribute denetlenemez',
    uk: 'Поле :attribute неможливо перевірити без допустимого значення поля :other',
    'zh-CN': '缺少有效的:other，无法验证:attribute',
  },
};

/** For a check digit that does not fit. */
export const CHECK_DIGIT: Translations = {
  'hint.check_digit': {
    ar: 'رقم التحقق في حقل :attribute غير صحيح؛ تأكد من عدم وجود خطأ في الكتابة',
    de: ':attribute hat eine falsche Prüfziffer; bitte auf Tippfehler prüfen',
    es: ':attribute tiene un dígito de control incorrecto; puede haber una errata',
    fr: ':attribute a une clé de contrôle incorrecte ; vérifiez la saisie',
    id: ':attribute memiliki digit pemeriksa yang salah; periksa kesalahan ketik',
    it: ':attribute ha una cifra di controllo errata; potrebbe esserci un refuso',
    ja: ':attributeのチェックディジットが一致しません。入力内容を確認してください',
    ko: ':attribute의 검증 숫자가 맞지 않습니다. 오타가 없는지 확인하세요',
    nl: ':attribute heeft een onjuist controlecijfer; controleer op typefouten',
    pl: 'Pole :attribute ma błędną cyfrę kontrolną; sprawdź, czy nie ma literówki',
    'pt-BR': ':attribute tem um dígito verificador incorreto; confira a digitação',
    ru: 'В поле :attribute не сходится контрольная цифра; проверьте, нет ли опечатки',
    tr: ':attribute için kontrol basamağı yanlış; yazım hatası olup olmadığına bakın',
    uk: 'У полі :attribute не збігається контрольна цифра; перевірте, чи немає помилки',
    'zh-CN': ':attribute的校验位不正确，请检查是否输入有误',
  },
};

/** For a code that has one of several lengths. */
export const LENGTHS: Translations = {
  'hint.lengths': {
    ar: 'يجب أن يكون عدد خانات حقل :attribute :shorter أو :longest',
    de: ':attribute muss :shorter oder :longest Zeichen haben',
    es: ':attribute debe tener :shorter o :longest caracteres',
    fr: ':attribute doit contenir :shorter ou :longest caractères',
    id: ':attribute harus terdiri dari :shorter atau :longest karakter',
    it: ':attribute deve avere :shorter o :longest caratteri',
    ja: ':attributeは:shorterまたは:longest文字でなければなりません',
    ko: ':attribute은(는) :shorter 또는 :longest자여야 합니다',
    nl: ':attribute moet :shorter of :longest tekens hebben',
    pl: 'Pole :attribute musi składać się z :shorter lub :longest znaków',
    'pt-BR': ':attribute deve ter :shorter ou :longest caracteres',
    ru: 'Число символов в поле :attribute должно быть равно :shorter или :longest',
    tr: ':attribute :shorter veya :longest karakter olmalıdır',
    uk: 'Кількість символів у полі :attribute має дорівнювати :shorter або :longest',
    'zh-CN': ':attribute必须为:shorter或:longest个字符',
  },
};
