import { Bic } from './Bic';
import { Cidr } from './Cidr';
import { Country } from './Country';
import { CreditCard } from './CreditCard';
import { Currency } from './Currency';
import { Duration } from './Duration';
import { Ean } from './Ean';
import { Hostname } from './Hostname';
import { Iban } from './Iban';
import { Isbn } from './Isbn';
import { Jwt } from './Jwt';
import { Language } from './Language';
import { Latitude } from './Latitude';
import { Longitude } from './Longitude';
import { Money } from './Money';
import { PostalCode } from './PostalCode';
import { Semver } from './Semver';
import { Slug } from './Slug';
import { Vat } from './Vat';

/** Every format by its name, for the option `names` or for `kernel.rules()`. */
export const formats = {
  bic: Bic,
  cidr: Cidr,
  country: Country,
  credit_card: CreditCard,
  currency: Currency,
  duration: Duration,
  ean: Ean,
  hostname: Hostname,
  iban: Iban,
  isbn: Isbn,
  jwt: Jwt,
  language: Language,
  latitude: Latitude,
  longitude: Longitude,
  money: Money,
  postal_code: PostalCode,
  semver: Semver,
  slug: Slug,
  vat: Vat,
};
