import type { English, Translations } from '../../authoring';
import { DegreesRule, NUMBER_ENGLISH } from './DegreesRule';
import { refuseSurplus } from './refuseSurplus';
import { LONGITUDE } from './translations/places';

/** A longitude in decimal degrees, from -180 to 180. The output is a number. */
export class Longitude extends DegreesRule {
  static override readonly english: English = {
    longitude: ':attribute must be a longitude from -180 to 180',
    ...NUMBER_ENGLISH,
  };
  static override readonly translations: Translations = LONGITUDE;

  constructor(...surplus: []) {
    refuseSurplus(surplus);
    super('longitude', 180);
  }
}
