import { Schema } from 'rulebag';

export const TOPICS = { talks: 'Talks', workshops: 'Workshops', dinner: 'Dinner' };
export const MOST_GUESTS = 5;

/** Used by the server and by the page. `compile: false` keeps it from ever tripping the page's security policy. */
export const signup = new Schema(
  {
    name: 'required|string|max:80',
    email: 'required|email',
    topics: `required|array|in:${Object.keys(TOPICS)}`,
    guests: `array|max:${MOST_GUESTS}`,
    'guests.*.name': 'required_with:guests.*.age|nullable|string|max:80',
    'guests.*.age': 'nullable|integer|between:0,120',
    picture: 'mimes:png,jpg,webp|max:500',
    terms: 'accepted',
  },
  {
    compile: false,
    aliases: {
      name: 'Name',
      email: 'Email',
      topics: 'A topic',
      guests: 'The guest list',
      'guests.*.name': 'Name of guest :position',
      'guests.*.age': 'Age of guest :position',
      picture: 'Picture',
      terms: 'The terms',
    },
  },
);
