import type { English, Translations } from '../../authoring';
import { DegreesRule, NUMBER_ENGLISH } from './DegreesRule';
import { refuseSurplus } from './refuseSurplus';
import { LATITUDE } from './translations/places';

/** A latitude in decimal degrees, from -90 to 90. The output is a number. */
export class Latitude extends DegreesRule {
  static override readonly english: English = {
    latitude: ':attribute must be a latitude from -90 to 90',
    ...NUMBER_ENGLISH,
  };
  static override readonly translations: Translations = LATITUDE;

  constructor(...surplus: []) {
    refuseSurplus(surplus);
    super('latitude', 90);
  }
}
