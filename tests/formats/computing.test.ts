import { reads, refuses } from './support';

describe('slug', () => {
  reads('slug', ['a', 'my-2nd-post']);
  refuses('slug', {
    'must contain only the letters a to z in lower case, digits, and single dashes between them': [
      '',
      'My-post',
      'a--b',
      '-a',
      'a-',
      'a_b',
      'a b',
      'über',
      'a\n',
    ],
  });
});

describe('hostname', () => {
  const longest = `${'a'.repeat(63)}.`.repeat(3) + 'a'.repeat(61);
  reads('hostname', ['localhost', 'WWW.Example.com', '3com.com.', 'xn--bcher-kva.example', longest, `${longest}.`]);
  refuses('hostname', {
    'must be a valid host name': [
      '',
      '.',
      'a..b',
      '-a.com',
      'a-.com',
      'a_b.com',
      '192.0.2.1',
      '0x7f',
      'bücher.de',
      'a'.repeat(64),
    ],
    'must be a host name without a scheme, a port or a path': [
      'https://example.com',
      'example.com:80',
      'example.com/a',
    ],
    'is too long': [`${longest}a`],
  });
});

describe('cidr', () => {
  reads('cidr', ['192.0.2.0/24', '0.0.0.0/0', '192.0.2.7/32', '2001:db8::/128', '::ffff:192.0.2.0/120']);
  refuses('cidr', {
    'must end in a prefix length from /0 to /32': ['192.0.2.0', '192.0.2.0/33', '192.0.2.0/08', '192.0.2.0/8/8'],
    'must end in a prefix length from /0 to /128': ['2001:db8::/129'],
    'must be a network in CIDR notation, such as 192.0.2.0/24': ['', '192.0.2/24', '256.0.0.0/8', 'fe80::%eth0/64'],
  });
});

describe('semver', () => {
  reads('semver', ['0.0.0', '1.2.3-beta.1+build.007']);
  refuses('semver', {
    'must be a version without the leading v': ['v1.2.3'],
    'must be a semantic version, such as 1.2.3': ['1.2', '01.2.3', '1.2.3-01', '1.2.3-', '^1.2.3', 'v1'],
  });
});

describe('duration', () => {
  reads('duration', ['P1Y2M3DT4H5M6S', 'PT0S', 'P2W', 'PT1.5H', 'PT1M0,5S', 'PT36H']);
  refuses('duration', {
    'must have a T before hours, minutes and seconds, as in PT2H': ['P2H', 'P1D2H30M'],
    'must be an ISO 8601 duration, such as P1DT2H': [
      'P',
      'PT',
      'P1DT',
      'P1D1Y',
      'P1W1D',
      'PT1.5H1M',
      '-P1D',
      'p1d',
      '2h',
    ],
  });
});

describe('jwt', () => {
  const [header, claims] = [{ alg: 'HS256' }, { sub: '???>>>' }].map((part) =>
    Buffer.from(JSON.stringify(part)).toString('base64url'),
  );
  reads('jwt', [`${header}.${claims}.c2ln-_`, `${header}.${claims}.`]);
  refuses('jwt', {
    'must be the token alone, without "Bearer"': [`Bearer ${header}.${claims}.c2ln`],
    'must be a JSON Web Token': [
      '',
      'www.example.com',
      `${header}.${claims}`,
      `${header}..c2ln`,
      `${header}.${claims}.c2ln==`,
    ],
  });
});
