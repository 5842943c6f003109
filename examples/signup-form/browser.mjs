// The form works without this script, which holds no rules: it asks the server about each field as it is left.

const latestChecks = new Map();

/** The form's data, with files only for the field of this name, so that other checks upload nothing. */
function dataOf(form, fileName) {
  const data = new FormData(form);
  for (const { name } of form.querySelectorAll('[type=file]')) if (name !== fileName) data.delete(name);
  return data;
}

function showError(form, name, message = '') {
  const quoted = CSS.escape(name);
  for (const control of form.querySelectorAll(`[name=${quoted}]`)) control.ariaInvalid = message ? 'true' : null;
  const line = form.querySelector(`[data-error-of=${quoted}]`);
  // Writing the same text again would make a screen reader repeat it.
  if (line && line.textContent !== message) line.textContent = message;
}

async function check(form, name) {
  // A slow answer about an earlier value must not overwrite a later one.
  latestChecks.get(name)?.abort();
  const { signal } = latestChecks.set(name, new AbortController()).get(name);
  const headers = { Precognition: 'true', 'Precognition-Validate-Only': name };
  try {
    const response = await fetch(form.action, { method: 'POST', headers, body: dataOf(form, name), signal });
    if (response.status === 204) showError(form, name);
    if (response.status === 422) showError(form, name, (await response.json()).message);
  } catch {
    // The check was overtaken or the network is down. Submitting checks every field anyway.
  }
}

/** Swaps in the server's new list of guests, which spares a page load and keeps the chosen photo. */
async function editGuests(form, button) {
  const list = button.closest('fieldset');
  const body = dataOf(form);
  body.append(button.name, button.value);
  const response = await fetch(button.formAction, { method: 'POST', body });
  const edited = new DOMParser().parseFromString(await response.text(), 'text/html').getElementById(list.id);
  if (!edited || !list.isConnected) return;

  const invalid = [...list.querySelectorAll('[aria-invalid=true]')];
  list.replaceWith(edited);
  for (const { name } of invalid) if (form.elements[name]) check(form, name);
  (button.name === 'add' ? [...edited.querySelectorAll('.guest')].at(-1).querySelector('input') : edited).focus();
}

for (const form of document.forms) {
  const isTyped = (control) => !['radio', 'checkbox', 'file'].includes(control.type);
  form.addEventListener(
    'focusout',
    ({ target }) => target.matches('input') && isTyped(target) && check(form, target.name),
  );
  form.addEventListener('change', ({ target }) => isTyped(target) || check(form, target.name));
  form.addEventListener('submit', (event) => {
    if (!event.submitter?.hasAttribute('formaction')) return;
    event.preventDefault();
    editGuests(form, event.submitter);
  });
  // Were the field left now, a long message could move the button away before the click ends.
  form.addEventListener('mousedown', (event) => event.target.matches('button') && event.preventDefault());
}
