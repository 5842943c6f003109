import { CHECK_DIGIT, reads, refuses } from './support';

describe('isbn', () => {
  reads('isbn', [
    ['978-3-16-148410-0', '9783161484100'],
    ['ISBN-13: 978 3 16 148410 0', '9783161484100'],
    ['isbn 0‑8044‑2957‑x', '080442957X'],
  ]);
  refuses('isbn', {
    [CHECK_DIGIT]: ['9783161484101', '0804429571'],
    'must have 10 or 13 characters': ['978316148410', '80442957X'],
    'must be a valid ISBN': ['', '4006381333931', '08044X9571'],
  });
});

describe('ean', () => {
  reads('ean', [['4 006381 333931', '4006381333931'], '96385074', '0036000291452', '10614141000415']);
  refuses('ean', {
    [CHECK_DIGIT]: ['4006381333932'],
    'must have 8, 13 or 14 characters': ['036000291452'],
    'must be a valid EAN': ['', '4.00638E+12'],
  });
});
