// Holds the attributes to Chromium's own validation, on seeded rules and values. It runs against the built package.
import { expect } from 'chai';
import fc from 'fast-check';
import { RuleDefinitionError, Schema } from 'rulebag';
import { formats } from 'rulebag/formats';
import { formView, renderAttributes } from 'rulebag/html';
import { Phone } from 'rulebag/phone';
import { newPage } from '../support/browser.mjs';
import { PLACES, randomForm, RARE_FORMS } from './randomForms.mjs';

const SEED = Number(process.env.PROPERTY_SEED ?? 1);
const FORMS = 500 * Number(process.env.PROPERTY_RUNS ?? 1);
const NAMES = { ...formats, phone: Phone };

/** Where a browser is stricter than the rules. docs/forms.md lists the same. */
const EXCEPTIONS = {
  emoji: ({ text, reason }) => /[\u{10000}-\u{10ffff}]/u.test(text) && ['tooLong', 'patternMismatch'].includes(reason),
  'outer spaces': ({ text, reason }) =>
    text === ' ' || (text !== text.trim() && ['tooLong', 'patternMismatch'].includes(reason)),
  'letters beyond ASCII before the @': ({ text, type }) => type === 'email' && /\P{ASCII}.*@/u.test(text),
  'another spelling of a number': ({ text, type, reason }) =>
    type === 'number' && reason === 'badInput' && !/^-?\d*\.?\d+(?:e\d+)?$/.test(text),
  'another spelling of a date': ({ text, type }) => type === 'date' && !/^\d{4}-\d\d-\d\d$/.test(text),
};

function markupOf({ attributes, choices, choiceInputs }, asRadios) {
  if (!choices) return `<input ${renderAttributes(attributes)}>`;
  if (asRadios) return choiceInputs.map((choice) => `<input ${renderAttributes(choice.attributes)}>`).join('');
  const options = choices.map(({ value }) => `<option>${value}</option>`);
  return `<select ${renderAttributes(attributes)}>${attributes.multiple ? '' : '<option></option>'}${options.join('')}</select>`;
}

function draw({ rules, place, blanks, timeZone, postedBefore, asRadios }) {
  const [name, all] = PLACES[place](rules);
  try {
    const schema = new Schema(all, { blanks, timeZone, names: NAMES, now: new Date('2026-03-28T22:30Z') });
    const posted = postedBefore === null ? undefined : new URLSearchParams({ [name]: postedBefore });
    return { schema, name, markup: markupOf(formView(schema, { posted }).field(name), asRadios) };
  } catch (error) {
    if (error instanceof RuleDefinitionError) return undefined;
    throw error;
  }
}

/** Runs in the page: enters each text, and gives what the person meant to post and why the browser refuses it. */
function enterAll(forms) {
  const { document, DataTransfer } = globalThis;
  const reasonOf = ({ validity }) => {
    for (const flag in validity) if (validity[flag] && flag !== 'valid') return flag;
  };
  function enter(controls, text) {
    const [first] = controls;
    const { type } = first;
    if (type === 'file') {
      const transfer = new DataTransfer();
      if (text.trim()) transfer.items.add(new File([text], 'a.txt'));
      first.files = transfer.files;
      return { text: text.trim() || undefined };
    }
    if (type === 'checkbox' || type === 'radio') {
      for (const control of controls) control.checked = control.value === text;
      return { text: controls.find((control) => control.checked)?.value };
    }
    if (type.startsWith('select')) {
      for (const option of first.options) option.selected = option.value === text;
      return { text: first.selectedOptions[0]?.value };
    }
    if (['date', 'time', 'datetime-local'].includes(type)) {
      first.value = text;
      return {
        text: first.value ? text : type === 'date' ? text : '',
        reason: type === 'date' && text && !first.value ? 'badInput' : undefined,
      };
    }
    // Unlike setting the value, this stops at `maxlength` as typing does.
    first.value = '';
    first.focus();
    document.execCommand('insertText', false, text);
    const isCut = first.maxLength >= 0 && text.length > first.maxLength && first.value !== text;
    return { text, reason: isCut ? 'tooLong' : type === 'number' && text && !first.value ? 'badInput' : undefined };
  }
  return forms.map(({ markup, texts }) => {
    document.body.innerHTML = `<form>${markup}</form>`;
    const controls = [...document.forms[0].elements];
    return texts.map((wanted) => {
      const { text, reason } = enter(controls, wanted);
      return { text, type: controls[0].type, reason: reason ?? controls.map(reasonOf).find(Boolean) };
    });
  });
}

/** Chromium applies `minlength` only to what came from a keyboard, which is too slow to use for everything. */
async function typeShortTexts(page, markup, results) {
  const input = await page.evaluateHandle(
    (html) => Object.assign(globalThis.document.body, { innerHTML: html }).firstChild,
    markup,
  );
  for (const result of results.filter(({ text, reason }) => text && text.length < 8 && !reason)) {
    await input.evaluate((control) => Object.assign(control, { value: '' }).focus());
    await page.keyboard.insertText(result.text);
    if (await input.evaluate(({ validity }) => validity.tooShort)) result.reason = 'tooShort';
  }
}

describe('native validation in Chromium', function () {
  this.timeout(60_000 * Math.ceil(FORMS / 500));
  const trials = [];

  before(async () => {
    const forms = fc.sample(randomForm, { seed: SEED, numRuns: FORMS, examples: RARE_FORMS }).flatMap((form) => {
      const drawn = draw(form);
      return drawn ? { ...form, ...drawn } : [];
    });
    const page = await newPage();
    const results = await page.evaluate(
      enterAll,
      forms.map(({ markup, texts }) => ({ markup, texts })),
    );
    for (const [at, { markup }] of forms.entries()) {
      if (markup.includes('minlength')) await typeShortTexts(page, markup, results[at]);
    }
    await page.close();
    for (const [at, { schema, name, other, rules, place, blanks, markup }] of forms.entries()) {
      for (const { text, type, reason } of results[at]) {
        const posted = new FormData();
        posted.set('other', other);
        if (text !== undefined) posted.set(name, type === 'file' ? new File([text], 'a.txt') : text);
        const passes = (await schema.checkAsync(posted)).isEmpty();
        trials.push({ rules: rules.join('|'), place, blanks, other, markup, text, type, reason, passes });
      }
    }
  });

  it('never blocks a value that the schema takes, but for the listed exceptions', () => {
    const isExcepted = (trial) => trial.text && Object.values(EXCEPTIONS).some((applies) => applies(trial));
    const blocked = trials.filter((trial) => trial.passes && trial.reason && !isExcepted(trial));
    expect(blocked.slice(0, 10).map((trial) => JSON.stringify(trial))).to.deep.equal([]);
    expect(trials.filter(({ passes, reason }) => passes && !reason)).to.have.length.above(FORMS * 2);
  });

  it('blocks bad values through every kind of constraint', () => {
    const reasons = new Set(trials.filter(({ passes }) => !passes).map(({ reason }) => reason));
    expect([...reasons]).to.include.members([
      ...['valueMissing', 'typeMismatch', 'patternMismatch', 'tooLong', 'tooShort'],
      ...['rangeUnderflow', 'rangeOverflow', 'stepMismatch'],
    ]);
  });
});
