import type { Translations } from '../../../authoring';

// A language model wrote these translations.

/** The messages of `country`. */
export const COUNTRY: Translations = {
  country: {
    ar: 'يجب أن يكون حقل :attribute رمز دولة صالحًا من حرفين (مثل DE)',
    de: ':attribute muss ein gültiger Ländercode aus zwei Buchstaben wie DE sein',
    es: ':attribute debe ser un código de país válido de dos letras, como ES',
    fr: ':attribute doit être un code de pays valide à deux lettres, comme FR',
    id: ':attribute harus berupa kode negara dua huruf yang valid, seperti ID',
    it: ':attribute deve essere un codice paese valido di due lettere, come IT',
    ja: ':attributeはJPのような2文字の有効な国コードでなければなりません',
    ko: ':attribute은(는) KR 같은 두 글자의 유효한 국가 코드여야 합니다',
    nl: ':attribute moet een geldige landcode van twee letters (zoals NL) zijn',
    pl: 'Pole :attribute musi być prawidłowym dwuliterowym kodem kraju, np. PL',
    'pt-BR': ':attribute deve ser um código de país válido de duas letras, como BR',
    ru: 'Поле :attribute должно быть корректным двухбуквенным кодом страны, например DE',
    tr: ':attribute TR gibi iki harfli geçerli bir ülke kodu olmalıdır',
    uk: 'Поле :attribute має бути коректним дволітерним кодом країни, наприклад UA',
    'zh-CN': ':attribute必须是有效的两字母国家或地区代码，例如CN',
  },
  'hint.country_uk': {
    ar: 'يجب كتابة GB في حقل :attribute للمملكة المتحدة',
    de: ':attribute muss für das Vereinigte Königreich GB lauten',
    es: ':attribute debe ser GB para el Reino Unido',
    fr: ':attribute doit être GB pour le Royaume-Uni',
    id: ':attribute harus diisi GB untuk Britania Raya',
    it: ':attribute deve essere GB per il Regno Unito',
    ja: 'イギリスの場合、:attributeはGBと入力してください',
    ko: '영국의 경우 :attribute은(는) GB여야 합니다',
    nl: ':attribute moet GB zijn voor het Verenigd Koninkrijk',
    pl: 'Pole :attribute musi mieć wartość GB dla Wielkiej Brytanii',
    'pt-BR': ':attribute deve ser GB para o Reino Unido',
    ru: 'Для Великобритании в поле :attribute нужно указать GB',
    tr: 'Birleşik Krallık için :attribute GB olmalıdır',
    uk: 'Для Великої Британії в полі :attribute потрібно вказати GB',
    'zh-CN': '英国的:attribute必须填写为GB',
  },
};

/** The messages of `language`. */
export const LANGUAGE: Translations = {
  language: {
    ar: 'يجب أن يكون حقل :attribute رمز لغة صالحًا (مثل ar أو pt-BR)',
    de: ':attribute muss ein gültiger Sprachcode wie de oder pt-BR sein',
    es: ':attribute debe ser un código de idioma válido, como es o pt-BR',
    fr: ':attribute doit être un code de langue valide, comme fr ou pt-BR',
    id: ':attribute harus berupa kode bahasa yang valid, seperti id atau pt-BR',
    it: ':attribute deve essere un codice lingua valido, come it o pt-BR',
    ja: ':attributeはjaやpt-BRのような有効な言語タグでなければなりません',
    ko: ':attribute은(는) ko나 pt-BR 같은 유효한 언어 태그여야 합니다',
    nl: ':attribute moet een geldige taalcode (zoals nl of pt-BR) zijn',
    pl: 'Pole :attribute musi być prawidłowym kodem języka, np. pl lub pt-BR',
    'pt-BR': ':attribute deve ser um código de idioma válido, como en ou pt-BR',
    ru: 'Поле :attribute должно быть корректным кодом языка, например ru или pt-BR',
    tr: ':attribute tr veya pt-BR gibi geçerli bir dil kodu olmalıdır',
    uk: 'Поле :attribute має бути коректним кодом мови, наприклад uk або pt-BR',
    'zh-CN': ':attribute必须是有效的语言标签，例如zh或pt-BR',
  },
};

/** The messages of `latitude`. */
export const LATITUDE: Translations = {
  latitude: {
    ar: 'يجب أن يكون حقل :attribute خط عرض بين -90 و90',
    de: ':attribute muss ein Breitengrad zwischen -90 und 90 sein',
    es: ':attribute debe ser una latitud entre -90 y 90',
    fr: ':attribute doit être une latitude entre -90 et 90',
    id: ':attribute harus berupa garis lintang antara -90 dan 90',
    it: ':attribute deve essere una latitudine tra -90 e 90',
    ja: ':attributeは-90から90までの緯度でなければなりません',
    ko: ':attribute은(는) -90에서 90 사이의 위도여야 합니다',
    nl: ':attribute moet een breedtegraad tussen -90 en 90 zijn',
    pl: 'Pole :attribute musi być szerokością geograficzną od -90 do 90',
    'pt-BR': ':attribute deve ser uma latitude entre -90 e 90',
    ru: 'Поле :attribute должно быть широтой от -90 до 90',
    tr: ':attribute -90 ile 90 arasında bir enlem olmalıdır',
    uk: 'Поле :attribute має бути широтою від -90 до 90',
    'zh-CN': ':attribute必须是-90到90之间的纬度',
  },
};

/** The messages of `longitude`. */
export const LONGITUDE: Translations = {
  longitude: {
    ar: 'يجب أن يكون حقل :attribute خط طول بين -180 و180',
    de: ':attribute muss ein Längengrad zwischen -180 und 180 sein',
    es: ':attribute debe ser una longitud entre -180 y 180',
    fr: ':attribute doit être une longitude entre -180 et 180',
    id: ':attribute harus berupa garis bujur antara -180 dan 180',
    it: ':attribute deve essere una longitudine tra -180 e 180',
    ja: ':attributeは-180から180までの経度でなければなりません',
    ko: ':attribute은(는) -180에서 180 사이의 경도여야 합니다',
    nl: ':attribute moet een lengtegraad tussen -180 en 180 zijn',
    pl: 'Pole :attribute musi być długością geograficzną od -180 do 180',
    'pt-BR': ':attribute deve ser uma longitude entre -180 e 180',
    ru: 'Поле :attribute должно быть долготой от -180 до 180',
    tr: ':attribute -180 ile 180 arasında bir boylam olmalıdır',
    uk: 'Поле :attribute має бути довготою від -180 до 180',
    'zh-CN': ':attribute必须是-180到180之间的经度',
  },
};

/** The messages of `postal_code`. */
export const POSTAL_CODE: Translations = {
  postal_code: {
    ar: 'يجب أن يكون حقل :attribute رمزًا بريديًا صالحًا في :country',
    de: ':attribute muss eine gültige Postleitzahl für :country sein',
    es: ':attribute debe ser un código postal válido de :country',
    fr: ':attribute doit être un code postal valide pour :country',
    id: ':attribute harus berupa kode pos yang valid untuk :country',
    it: ':attribute deve essere un codice postale valido per :country',
    ja: ':attributeは:countryの有効な郵便番号でなければなりません',
    ko: ':attribute은(는) :country의 유효한 우편번호여야 합니다',
    nl: ':attribute moet een geldige postcode voor :country zijn',
    pl: 'Pole :attribute musi być prawidłowym kodem pocztowym dla kraju :country',
    'pt-BR': ':attribute deve ser um código postal válido de :country',
    ru: 'Поле :attribute должно быть корректным почтовым индексом страны :country',
    tr: ':attribute :country için geçerli bir posta kodu olmalıdır',
    uk: 'Поле :attribute має бути коректним поштовим індексом країни :country',
    'zh-CN': ':attribute必须是:country的有效邮政编码',
  },
};
