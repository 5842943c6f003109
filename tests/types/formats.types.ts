import { Kernel, Nullable, Required, Schema } from '../../src';
import { Country, formats, Iban, Latitude, Money, PostalCode, Slug, Vat } from '../../src/rules/formats';
import { Phone } from '../../src/rules/phone';
import { input, output, typeOf } from './exact';

output({
  iban: [new Required(), new Iban()],
  vat: [new Nullable(), new Vat('DE')],
  slug: new Slug(),
  phone: ['required', new Phone('DE', 'mobile')],
  price: ['required|min:0', new Money('EUR')],
  latitude: ['required', new Latitude()],
  land: ['required|in:DE,AT', new Country()],
}).is<{
  iban: string;
  vat?: string | null;
  slug?: string;
  phone: string;
  price: string;
  latitude: number;
  land: 'DE' | 'AT';
}>();

// Beside a rule for numbers, these still give text.
output({ zip: ['required|numeric', new PostalCode('DE')], price: ['required|numeric', new Money()] }).is<{
  zip: string;
  price: string;
}>();

input({ iban: ['required', new Iban()], latitude: ['required', new Latitude()] }).is<{
  iban: string;
  latitude: string | number;
}>();

const rules = {
  iban: 'required|iban',
  phone: 'nullable|phone:DE',
  rows: 'required|array',
  'rows.*.price': 'required|money:EUR|min:0',
  'rows.*.zip': 'required|postal_code:rows.*.country',
  'rows.*.longitude': 'required|longitude',
} as const;
interface Expected {
  iban: string;
  phone?: string | null;
  rows: { price: string; zip: string; longitude: number }[];
}

const names = { ...formats, phone: Phone };
typeOf(new Kernel().rules(names).make(rules).validateOrFail({})).is<Expected>();
typeOf(new Schema(rules, { names }).validateOrFail({})).is<Expected>();

// @ts-expect-error -- a postal code needs its country
new PostalCode();
// @ts-expect-error -- an IBAN takes no country
new Iban('DE');
