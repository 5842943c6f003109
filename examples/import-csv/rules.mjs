import { DateFormat } from 'rulebag';

/** The rules of one row. Without a format, a date passes only if its day and month cannot be mixed up. */
export const productRules = (dateFormat) => ({
  sku: 'required|string|to_upper|alpha_dash:ascii|max:20',
  name: 'required|string|squish|normalize|printable|max:80',
  supplierEmail: 'to_lower|email',
  unitPrice: 'required|numeric|decimal:0,2|min:0',
  minQty: 'integer|min:1|default:1',
  availableFrom: ['to_date', ...(dateFormat ? [new DateFormat(dateFormat)] : [])],
  tags: 'split|max:5',
  'tags.*': 'required|string|to_lower|normalize|printable|max:20',
  active: 'to_lower|boolean|default:true',
});

/** The library's notes name its options; the users of this script have flags. */
export const wording = {
  aliases: { 'tags.*': 'item :position of Tags' },
  messages: {
    'table_note.encoding':
      'The file is not UTF-8, so it is read as Windows-1252. For another code page, give --encoding.',
    'table_note.ambiguous': 'Some numbers or dates can be read in two ways. Give --input-locale, such as de or en-US.',
  },
};
