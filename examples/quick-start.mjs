import { Password, Validator } from 'rulebag';

const rules = {
  name: 'required|string|trim|max:80',
  email: 'required|email',
  password: ['required', 'confirmed', Password.min(10).numbers()],
  born: 'required|date|before:-18 years',
  newsletter: 'boolean|default:false',
  'address.city': 'required|string',
  'address.zip': 'required|digits:5',
  guests: 'array|max:3',
  'guests.*.name': 'required|string',
  'guests.*.age': 'nullable|integer|between:0,120',
};
const aliases = { born: 'Date of birth', 'guests.*.name': 'Name of guest :position' };

function signUp(data) {
  const validator = new Validator(data).setRules(rules).setAliases(aliases);
  if (validator.validate()) console.log('Valid. Clean output:', validator.validated());
  else console.log('Invalid. Errors:', validator.getErrors());
}

signUp({
  name: 'Kim Park',
  email: 'kim@example',
  password: 'short',
  born: '06/05/1990',
  address: { zip: '123' },
  guests: [{ name: 'Ada', age: '7,5' }, { name: '' }],
});

signUp({
  name: '  Kim Park ',
  email: 'kim@example.org',
  password: 'correct horse 42',
  password_confirmation: 'correct horse 42',
  born: '1990-05-06',
  address: { city: 'Dresden', zip: '01067' },
  guests: [{ name: 'Ada', age: '7' }],
  isAdmin: true,
});
