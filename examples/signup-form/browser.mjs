import { ErrorBag } from 'rulebag';
import { guestRow, summary } from './page.mjs';
import { MOST_GUESTS, signup } from './schema.mjs';

function showErrors(form, errors) {
  for (const control of form.querySelectorAll('[aria-invalid]')) {
    control.setAttribute('aria-invalid', errors.has(control.id));
    document.getElementById(`${control.id}-error`).textContent = errors.get(control.id).join('. ');
  }
  const box = document.getElementById('summary');
  box.innerHTML = summary(errors);
  box.focus();
}

function enhance(form) {
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    const errors = await signup.checkAsync(new FormData(form));
    if (errors.isEmpty()) form.submit();
    else showErrors(form, errors);
  });

  const addGuest = document.getElementById('add-guest');
  const countRows = () => form.querySelectorAll('.row').length;
  addGuest.hidden = countRows() >= MOST_GUESTS;
  addGuest.addEventListener('click', () => {
    const index = countRows();
    addGuest.insertAdjacentHTML('beforebegin', guestRow(index, { posted: new FormData(), errors: new ErrorBag() }));
    addGuest.hidden = countRows() >= MOST_GUESTS;
    document.getElementById(`guests.${index}.name`).focus();
  });
}

document.querySelectorAll('form').forEach(enhance);
