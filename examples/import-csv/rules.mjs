import { DateFormat, PrepareRule } from 'rulebag';

/** Rewrites `12,50`, `1.234,50` and `1,234.50` with only a dot. `1,234` could mean two things, so it is left to fail. */
class SpreadsheetAmount extends PrepareRule {
  prepare(value) {
    if (typeof value !== 'string') return value;
    const [, whole, grouping, point, cents] =
      /^(\d+|\d{1,3}([.,'\s])\d{3}(?:\2\d{3})*)([.,])(\d\d?)$/.exec(value) ?? [];
    return whole && grouping !== point ? `${whole.replace(/\D/g, '')}.${cents}` : value;
  }
}

/** The rules of one row. Without a format, a date passes only if its day and month cannot be mixed up. */
export const productRules = (dateFormat) => ({
  sku: 'required|string|trim|to_upper|alpha_dash:ascii|max:20',
  name: 'required|string|squish|normalize|printable|max:80',
  supplierEmail: 'trim|to_lower|email',
  unitPrice: ['required', 'trim', new SpreadsheetAmount(), 'numeric', 'decimal:0,2', 'min:0'],
  minQty: 'trim|integer|min:1|default:1',
  availableFrom: ['trim', 'to_date', ...(dateFormat ? [new DateFormat(dateFormat)] : [])],
  tags: 'split|max:5',
  'tags.*': 'required|string|to_lower|normalize|printable|max:20',
  active: 'trim|to_lower|boolean|default:true',
});
