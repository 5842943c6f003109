/** Where the manual of a release shows a wrong result: the example or rule, what it showed, what is right, and why. */
export const CORRECTIONS: Record<string, { in: string; was: string; is: string; because: string }[]> = {
  '0.1.0': [
    { in: 'security-md-1', was: '1 errors', is: '1 error', because: 'One of something is singular.' },
    { in: 'trim', was: '1 characters', is: '1 character', because: 'One of something is singular.' },
    {
      in: 'forms-md-2',
      was: 'png, webp',
      is: 'png, webp, not svg',
      because: 'Whoever sent me.png could not tell what was wrong with it.',
    },
  ],
  '0.2.0': [],
};
