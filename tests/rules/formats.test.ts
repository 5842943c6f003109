import dns from 'node:dns';
import { expect } from 'chai';
import { Schema } from '../../src';
import { expectRefused, messagesFor, rejectionOf, verdicts } from '../support/run';

describe('format rules', () => {
  const longest = `${'a'.repeat(64)}@${'b'.repeat(63)}.${'c'.repeat(63)}.${'d'.repeat(61)}`;
  verdicts(
    'email',
    ["o'brien@example.org", '用户@例子.广告', 'a@b-c.d-e.org', longest],
    [
      `${longest}d`,
      `a${longest}`.slice(0, 80) + '.org',
      'a\u3164@example.org',
      'a@exa\u00admple.org',
      'a@example.org.',
      '"a"@example.org',
      'a@[127.0.0.1]',
      '\ud800@example.org',
    ],
  );
  verdicts(
    'email',
    ['kim@163.com', 'kim@1.2.example.org', 'kim@example.xn--p1ai'],
    ['kim@1.2', 'kim@example.123', 'kim@192.0.2.1', 'Kim@1.٢', 'kim@\u0301.org'],
  );
  verdicts('email:rfc,filter', ['a@example.org'], ['é@example.org']);
  verdicts('email:spoof', ['иван@example.org'], ['pаypal@example.org']);
  verdicts(
    'url',
    ['https://example.com?q=a|b', 'http://my_host/', 'https://例子.广告/路'],
    [
      'https://a.com\\@b.com',
      ' https://a.com',
      'https://a.com/\tb',
      'http:///a.com',
      'https://a..com',
      'http://a.com:99999',
      'https://a.com/<b>',
      'http://*',
      'https://a\u200b.com',
    ],
  );
  verdicts('url:FTP,git+ssh', ['ftp://a.org', 'git+ssh://git@a.org/r'], ['https://a.org']);
  for (const rule of ['alpha', 'alpha_num', 'alpha_dash']) {
    verdicts(
      rule,
      ['می\u200cروم', 'ශ්\u200dරී', 'അവന്\u200d', 'Auf\u200clage', '葛\u{e0100}'],
      ['\u200c', '\u200ca', 'a\u200d', 'a\u200c\u200cb', 'a\u200bb', 'admin\u3164', '\u115f', '\ufe0f'],
    );
    verdicts(`${rule}:ascii`, ['ab'], ['a\u200cb']);
  }
  verdicts('alpha_dash', ['می\u200cروم-۲'], ['a-\u200cb', 'a\u200c_b']);
  verdicts('starts_with:É|ends_with:e\u0301', ['Été', 'E\u0301te\u0301'], ['Ete']);
  verdicts('doesnt_start_with:É|doesnt_end_with:é', ['Ete'], ['E\u0301te', 'Ete\u0301']);
  verdicts(
    'url',
    ['https://fa.wikipedia.org/wiki/می\u200cروم', 'https://a.org/?q=❤\ufe0f', 'http://kim:pw@192.0.2.1:8080/'],
    ['http://https://a.org', 'http://1.2', 'http://0x7f.1', 'http://192.0.2.010', 'https://a\ufe0f.org', 'tel:112'],
  );
  verdicts(
    'url:mailto,tel',
    [
      'mailto:kim@a.org',
      'MAILTO:kim%2B1@a.org,ada@b.org?subject=Hi%20you',
      'mailto:?body=a',
      'tel:+1-201-555-0123;ext=4',
    ],
    [
      'mailto:',
      'mailto:kim',
      'mailto:%@a.org',
      'mailto:kim@a.org?subject=a b',
      'tel:',
      'tel:call-me',
      'sms:112',
      'https://a.org',
    ],
  );
  verdicts(
    'url:urn,file,https,redis',
    ['urn:isbn:0451450523', 'file:///tmp/a'],
    ['urn:', 'urn://', 'file:a', 'https:a.org', 'redis:a'],
  );

  it('url names a scheme that is missing or not allowed', () => {
    const say = (value, rule = 'url') => messagesFor(value, rule).join();
    expect(say('postgres://kim:pw@db/shop')).to.equal('x must use one of the schemes http, https, not postgres');
    expect(say('JavaScript:alert(1)', 'url:https')).to.equal('x must use the scheme https, not javascript');
    expect(say('mailto:kim@a.org')).to.include('not mailto');
    for (const bare of ['localhost:3000', 'a.org:8080/b', 'www.a.org/@kim'])
      expect(say(bare)).to.include('such as https://');
    expect([say('https://a b'), say('a.org', 'url:mailto')]).to.deep.equal(Array(2).fill('x must be a valid URL'));
  });

  verdicts('ip', ['::1'], ['fe80::1%eth0', ' 1.1.1.1', 1]);
  verdicts('mac_address', ['01-23-45-67-89-AB', '01:23:45:67:89:ab'], ['0123456789ab']);
  verdicts(
    'uuid:4',
    ['3f2b8c1e-9d4a-4b7e-8a21-5c6d7e8f9a0b'],
    ['3f2b8c1e-9d4a-7b7e-8a21-5c6d7e8f9a0b', '3f2b8c1e-9d4a-4b7e-0a21-5c6d7e8f9a0b'],
  );
  verdicts('uuid:nil', ['00000000-0000-0000-0000-000000000000'], ['00000000-0000-0000-0000-000000000001']);
  verdicts('uuid:max', ['ffffffff-ffff-ffff-ffff-FFFFFFFFFFFF'], ['00000000-0000-0000-0000-000000000000']);
  verdicts('base64', ['YQ==', 'YWI=', 'YWJj'], ['', 'YQ', 'Y===', 'YW-_', 'YQ==\n']);
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  verdicts('json', ['1', nested(512), JSON.stringify({ a: `"${'['.repeat(600)}` })], ['', 1, nested(513)]);
  verdicts(
    'timezone',
    ['America/Port-au-Prince', 'Antarctica/McMurdo', 'Asia/Ho_Chi_Minh'],
    ['utc', 'europe/oslo', 'Europe/OSLO', 'Asia/KOLKATA', 'US/Eastern', 'EST', 'Europe/Atlantis', 'Europe', ''],
  );
  verdicts('timezone:Africa', ['Africa/Lagos'], ['Europe/Oslo', 'UTC']);
  verdicts(
    'timezone:all_with_bc',
    ['US/Eastern', 'CET', 'Etc/Zulu'],
    ['Mars/Base', 'US/eastern', 'IST', 'SystemV/AST4'],
  );
  verdicts('timezone', ['Etc/UTC', 'Etc/GMT', 'Etc/GMT+6', 'Etc/GMT-14'], ['Etc/GMT+13', 'Etc/utc', 'Etc/Unknown']);
  verdicts('timezone:per_country,NO', ['Europe/Oslo'], ['Europe/Berlin', 'Europe/OSLO', 'UTC', 'Oslo']);
  verdicts('timezone:per_country,in', ['Asia/Kolkata', 'Asia/Calcutta'], ['Asia/Colombo']);
  verdicts('timezone:per_country,US', ['America/New_York', 'Pacific/Honolulu'], ['America/Toronto', 'US/Eastern']);

  it('timezone:per_country wants a country', () => {
    expectRefused('timezone:per_country', 'two letters');
    expectRefused('timezone:per_country,Norway', 'two letters');
    expectRefused('timezone:per_country,QQ', 'no time zones');
    expectRefused('timezone:europe,NO', 'goes with per_country');
  });
});

describe('rules that ask DNS', () => {
  const schema = new Schema({ 'sites.*': 'active_url', 'mails.*': 'email:rfc,dns' });

  it('ask the resolver about well-formed hosts only', async () => {
    const asked: string[] = [];
    const resolver = (host, types) => (asked.push(`${host} ${types}`), host.startsWith('up'));
    const data = {
      sites: ['https://up.test/a', 'https://down.test', 'up.test', 1],
      mails: ['a@upé.test', 'a@up.test', 'up'],
    };
    expect((await schema.checkAsync(data, { resolver })).keys()).to.deep.equal([
      'sites.1',
      'sites.2',
      'sites.3',
      'mails.0',
      'mails.2',
    ]);
    expect(asked).to.deep.equal([
      'up.test A,AAAA',
      'down.test A,AAAA',
      'xn--up-cja.test MX,A,AAAA',
      'up.test MX,A,AAAA',
    ]);
  });

  describe('by default', () => {
    const { resolve } = dns.promises;
    afterEach(() => (dns.promises.resolve = resolve));
    const answering = (answers) => {
      dns.promises.resolve = (async (_host, type) => {
        if (typeof answers[type] === 'string') throw Object.assign(new Error('dns'), { code: answers[type] });
        return answers[type];
      }) as never;
      return schema.checkAsync({ sites: ['https://host.test'] });
    };

    it('take a missing record as a verdict, and a failure to ask as an error', async () => {
      expect((await answering({ A: 'ENODATA', AAAA: ['2001:db8::1'] })).count()).to.equal(0);
      expect((await answering({ A: 'ENOTFOUND', AAAA: [] })).count()).to.equal(1);
      expect((await rejectionOf(answering({ A: 'ETIMEOUT' }))).code).to.equal('ETIMEOUT');
    });
  });
});
