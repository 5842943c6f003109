import { guestRow, messageFor, summary } from './page.mjs';
import { MOST_GUESTS, signup } from './schema.mjs';

/** The path of an input's rules: `guests[7][age]` gives `guests.*.age`. */
const pathOf = ({ name }) => name.replace(/\[\d+\]/g, '.*').replace(/\[(\w+)\]/g, '.$1');

function showErrors(controls, errors) {
  for (const control of controls) {
    const message = messageFor(control.name, errors);
    control.setAttribute('aria-invalid', message !== '');
    document.getElementById(`${control.name}-error`).textContent = message;
  }
}

function checkOnSubmit(form) {
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    const errors = await signup.checkAsync(new FormData(form));
    if (errors.isEmpty()) return form.submit();
    showErrors(form.querySelectorAll('[aria-invalid]'), errors);
    const box = document.getElementById('summary');
    box.innerHTML = summary(errors);
    box.focus();
  });
}

function checkOnLeaving(form) {
  async function check({ target }) {
    if (!target.matches('[aria-invalid]')) return;
    // Those that show an error are checked again, since this field may have been its cause.
    const controls = [target, ...form.querySelectorAll('[aria-invalid=true]')];
    const errors = await signup.checkAsync(new FormData(form), { only: controls.map(pathOf) });
    showErrors(
      controls.filter(({ isConnected }) => isConnected),
      errors,
    );
  }
  form.addEventListener('focusout', check);
  form.addEventListener('change', check);
  // A message that appeared now would move the button from under the pointer.
  form.addEventListener('mousedown', (event) => event.target.matches('button') && event.preventDefault());
}

function editGuests(form) {
  const add = document.getElementById('add-guest');
  const rows = form.getElementsByClassName('row');
  function refresh() {
    add.hidden = rows.length >= MOST_GUESTS;
    for (const [index, row] of [...rows].entries()) {
      row.querySelector('button').hidden = false;
      for (const position of row.querySelectorAll('.position')) position.textContent = index + 1;
    }
  }

  form.addEventListener('click', ({ target }) => {
    if (target === add) {
      const key = Number([...rows].at(-1)?.dataset.key ?? -1) + 1;
      add.insertAdjacentHTML('beforebegin', guestRow(key, rows.length));
      refresh();
      form.elements[`guests[${key}][name]`].focus();
    } else if (target.matches('.row button')) {
      // The other inputs keep their names, and so their errors: `violation.name` sees past the gap.
      target.closest('.row').remove();
      refresh();
      add.focus();
    }
  });
  refresh();
}

for (const form of document.forms) for (const enhance of [checkOnSubmit, checkOnLeaving, editGuests]) enhance(form);
