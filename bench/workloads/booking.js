import vine from '@vinejs/vine';
import { Schema } from 'rulebag';
import * as v from 'valibot';
import * as z from 'zod';
import { viaJson, withMistakes } from '../orders.js';
import * as run from './contenders.js';

const RULES = {
  type: 'required|in:person,company',
  vat: 'required_if:type,company|string',
  phone: 'required_without:email|string',
  email: 'required_without:phone|string',
  stays: 'required|array',
  'stays.*.room': 'required|string|distinct',
  'stays.*.from': 'required|date_format:Y-m-d',
  'stays.*.to': 'required|date_format:Y-m-d|after:stays.*.from',
  'stays.*.late': 'required|boolean',
  'stays.*.note': 'required_if:stays.*.late,true|string',
};

const makeBooking = (seed) => ({
  ...(seed % 2 ? { type: 'company', vat: `DE${seed}` } : { type: 'person' }),
  ...(seed % 3 ? { phone: `+1555${seed}` } : { email: `guest${seed}@example.org` }),
  stays: [1, 2, 3].map((month) => ({
    room: `R${seed}-${month}`,
    from: `2031-0${month}-${10 + (seed % 5)}`,
    to: `2031-0${month}-${20 + (seed % 7)}`,
    ...((seed + month) % 2 ? { late: true, note: 'After ten' } : { late: false }),
  })),
});

const MISTAKES = [
  (booking) => delete booking.vat,
  (booking) => delete booking.phone,
  (booking) => (booking.stays[1].room = booking.stays[0].room),
  (booking) => (booking.stays[0].to = '2031-01-01'),
  (booking) => (booking.stays[0].to = '2031-13-01'),
  (booking) => (booking.stays[1].to = '2031-02-30'),
  (booking) => delete booking.stays[1].note,
];

const hasVat = ({ type, vat }) => type !== 'company' || Boolean(vat);
const isReachable = ({ phone, email }) => Boolean(phone || email);
const hasDistinctRooms = (stays) => new Set(stays.map(({ room }) => room)).size === stays.length;
const endsLater = ({ from, to }) => to > from;
const hasNote = ({ late, note }) => !late || Boolean(note);
const isDay = (text) => typeof text === 'string' && z.regexes.date.test(text);
const isOptionalText = (value) => value === undefined || typeof value === 'string';

function isBooking(booking) {
  const { type, vat, phone, email, stays } = booking;
  const isStay = (stay) =>
    typeof stay.room === 'string' &&
    isDay(stay.from) &&
    isDay(stay.to) &&
    endsLater(stay) &&
    typeof stay.late === 'boolean' &&
    isOptionalText(stay.note) &&
    hasNote(stay);
  const hasHead = (type === 'person' || type === 'company') && [vat, phone, email].every(isOptionalText);
  return (
    hasHead &&
    hasVat(booking) &&
    isReachable(booking) &&
    Array.isArray(stays) &&
    stays.every(isStay) &&
    hasDistinctRooms(stays)
  );
}

function zodBooking() {
  const text = z.string().optional();
  const stay = z.object({
    room: z.string().min(1),
    from: z.iso.date(),
    to: z.iso.date(),
    late: z.boolean(),
    note: text,
  });
  const stays = z.array(stay.refine(endsLater).refine(hasNote)).min(1).refine(hasDistinctRooms);
  return z
    .object({ type: z.enum(['person', 'company']), vat: text, phone: text, email: text, stays })
    .refine(hasVat)
    .refine(isReachable);
}

function valibotBooking() {
  const [text, day] = [v.optional(v.string()), v.pipe(v.string(), v.regex(z.regexes.date))];
  const stay = v.object({ room: v.pipe(v.string(), v.nonEmpty()), from: day, to: day, late: v.boolean(), note: text });
  const stays = v.pipe(
    v.array(v.pipe(stay, v.check(endsLater), v.check(hasNote))),
    v.minLength(1),
    v.check(hasDistinctRooms),
  );
  const booking = v.object({ type: v.picklist(['person', 'company']), vat: text, phone: text, email: text, stays });
  return v.pipe(booking, v.check(hasVat), v.check(isReachable));
}

function vineBooking() {
  const text = () => vine.string().optional();
  const stay = vine.object({
    room: vine.string().minLength(1),
    from: vine.date(),
    to: vine.date().afterField('from'),
    late: vine.boolean(),
    note: text().requiredWhen('late', '=', true),
  });
  return vine.create({
    type: vine.enum(['person', 'company']),
    vat: text().requiredWhen('type', '=', 'company'),
    phone: text().requiredIfMissing('email'),
    email: text().requiredIfMissing('phone'),
    stays: vine.array(stay).minLength(1).distinct('room'),
  });
}

/** A form heavy with conditional rules, dates and `distinct`; every contender knows the length of each month. */
export function bookingWorkload() {
  return {
    inputs: Array.from({ length: 64 }, (_, seed) => viaJson(makeBooking(seed))),
    mistakes: 0,
    refused: MISTAKES.map((mistake) => viaJson(withMistakes(makeBooking(1), [mistake]))),
    contenders: {
      'hand-written': (data) => Number(!isBooking(data)),
      'rulebag check()': run.rulebagCheck(new Schema(RULES)),
      'rulebag compile: false': run.rulebagCheck(new Schema(RULES, { compile: false })),
      'Zod compiled': run.zodParse(z.compile(zodBooking())),
      Valibot: run.valibotParse(valibotBooking()),
      Zod: run.zodParse(zodBooking()),
      VineJS: run.vineValidate(vineBooking()),
    },
  };
}
