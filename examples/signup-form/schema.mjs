import { Schema } from 'rulebag';
import { Money } from 'rulebag/formats';
import { Phone } from 'rulebag/phone';

// The page's hints name these limits too.
export const MOST_GUESTS = 4;
export const PICTURE_KB = 500;

export const signup = new Schema(
  {
    name: 'required|string|max:80',
    email: 'required|to_lower|email|unique:attendees',
    phone: 'required|phone:INTERNATIONAL,DE',
    birthday: 'required|localized|date|before:today',
    ticket: 'required|in:day,weekend,student',
    workshops: 'array|in:knots,navigation,repair',
    donation: 'nullable|localized|money:EUR|between:1,5000',
    guests: `array|max:${MOST_GUESTS}`,
    'guests.*.name': 'required|string|max:80',
    'guests.*.age': 'required|integer|between:0,120',
    picture: `mimes:png,jpg,webp|max:${PICTURE_KB}`,
    terms: 'accepted',
  },
  { names: { money: Money, phone: Phone } },
);
