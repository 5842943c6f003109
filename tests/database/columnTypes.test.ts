import { EntitySchema } from '@mikro-orm/core';
import { expect } from 'chai';
import { Schema, TypeRule } from '../../src';
import { Exists, mikroOrmLookup, sqlLookup } from '../../src/integrations/database';
import { DRIVERS, ORMS } from './databases';

const TYPES = {
  sqlite: { stamp: 'datetime', instant: 'timestamp', huge: 'text', bit: 'integer' },
  postgres: { stamp: 'timestamp', instant: 'timestamptz', huge: 'numeric', bit: 'smallint' },
  mysql: { stamp: 'datetime(6)', instant: 'timestamp(3) NULL', huge: 'decimal(65)', bit: 'bit(1)' },
};
const SET_ZONE = {
  postgres: (zone) => `SET TIME ZONE INTERVAL '${zone}' HOUR TO MINUTE`,
  mysql: (zone) => `SET time_zone = '${zone}'`,
};
const HUGE = 10n ** 40n + 1n;
const TEN_O_CLOCK = [
  '2024-05-06 10:00',
  '2024-05-06T10:00:00.000Z',
  '2024-05-06T12:00+02:00',
  'Sun, 5 May 2024 23:00:00 -1100',
];
const OTHER_TIMES = ['2024-05-06T10:00+02:00', '2024-05-06T10:00:01Z', '2024-05-06'];
const SIXTH_OF_MAY = ['2024-05-06', '6 May 2024', '2024/5/6', '20240506', '2024-W19-1', '2024-05-05T22:00-02:00'];

class Casting extends TypeRule {
  constructor(override readonly cast) {
    super();
  }

  override accepts() {
    return true;
  }
}

/** `open` gives `exec`, `close` and a `lookup`, on one connection. */
function comparesByType(title, dialect, open, source = 'exists:events') {
  describe(title, () => {
    let connection;
    const { stamp, instant, huge, bit } = TYPES[dialect];
    const setZone = (zone) => SET_ZONE[dialect] && connection.exec(SET_ZONE[dialect](zone));
    before(async () => {
      connection = await open();
      await setZone('+00:00');
      await connection.exec('DROP TABLE IF EXISTS events');
      await connection.exec(`CREATE TABLE events (id integer, active boolean, flag ${bit}, word varchar(9), day date,
        stamp ${stamp}, instant ${instant}, written varchar(50), epoch bigint, big bigint, huge ${huge}, clock time, season integer)`);
      await connection.exec(`INSERT INTO events VALUES
        (1, true, 1, 'true', '2024-05-06', '2024-05-06 10:00:00', '2024-05-06 10:00:00', '2024-05-07T00:00:00+14:00', 1714989600000, 9007199254740993, '${HUGE}', '09:30:00', 2024),
        (2, false, 0, '1', NULL, '2024-06-01 10:00:00.123456', NULL, '31 December 2023', 1717236000, 9223372036854775807, NULL, NULL, NULL),
        (3, NULL, NULL, 'false', '9999-12-31', NULL, NULL, '01/02/2024', NULL, NULL, NULL, NULL, NULL)`);
    });
    after(async () => {
      await connection.exec('DROP TABLE events');
      await connection.close();
    });

    async function expectFound(rules, found, missing, options?) {
      const values = [...found, ...missing];
      const schema = new Schema({ '*': rules }, { lookup: connection.lookup, ...options });
      const together = (await schema.checkAsync(values)).violations();
      expect(
        together.map(({ code, path }) => [code, values[path[0]]]),
        String(rules),
      ).to.deep.equal(missing.map((value) => ['exists', value]));
      for (const value of values)
        expect((await schema.checkAsync([value])).isEmpty(), `${rules} on ${value} alone`).to.equal(
          found.includes(value),
        );
    }

    it('reads true and false in a rule string by the type of the column', async () => {
      for (const column of ['active', 'flag']) {
        await expectFound(`${source},id,${column},true`, [1], [2, 3]);
        await expectFound(`${source},id,${column},FALSE`, [2], [1, 3]);
        await expectFound(`${source},id,${column},!true`, [2], [1, 3]);
      }
      await expectFound(`${source},id,word,true`, [1], [2, 3]);
      await expectFound(new Exists('events', 'id').where('word', true), [1, 2], [3]);
      await expectFound(`${source},id`, [1], ['true']);
      const errors = await new Schema({ id: 'unique:events,id,NULL,id,active,true' }).checkAsync(
        { id: 1 },
        { lookup: connection.lookup },
      );
      expect(errors.first()).to.equal('id is already taken');
    });

    it('finds a day in any spelling', async () => {
      await expectFound(
        `${source},day`,
        [...SIXTH_OF_MAY, '2024-05-06T00:00+02:00', '31 Dec 9999'],
        ['2024-05-07', '5 May 2024', 'soon'],
      );
      await expectFound(`${source},day`, ['2024-05-05T22:30Z'], ['2024-05-05T21:30Z'], { timeZone: 'Europe/Berlin' });
    });

    it('finds a moment at any offset', async () => {
      for (const column of ['stamp', 'instant']) await expectFound(`${source},${column}`, TEN_O_CLOCK, OTHER_TIMES);
      await expectFound(`${source},stamp`, ['2024-06-01T12:00:00.123456+02:00'], ['2024-06-01T10:00:00.123Z']);
    });

    it('reads a column without a zone in the timeZone option', () =>
      expectFound(`${source},stamp`, ['2024-05-06 10:00', '2024-05-06T08:00Z'], ['2024-05-06T10:00Z'], {
        timeZone: 'Europe/Berlin',
      }));

    if (dialect !== 'sqlite') {
      it('finds an instant whatever the zone of the session', async () => {
        await setZone('+05:00');
        try {
          await expectFound(`${source},instant`, [...TEN_O_CLOCK, '2024-05-06 15:00'], ['2024-05-06T15:00Z']);
          await expectFound(`${source},instant`, ['2024-05-06 12:00'], ['2024-05-06 10:00', '2024-05-06 15:00'], {
            timeZone: 'Europe/Berlin',
          });
        } finally {
          await setZone('+00:00');
        }
      });
    }

    it('reads the date in a condition', async () => {
      await expectFound(`${source},id,day,6 May 2024`, [1], [2, 3]);
      await expectFound(`${source},id,stamp,!2024-05-06T12:00+02:00`, [2], [1, 3]);
    });

    it('compares text as text on a field that is no date', () =>
      expectFound(`${source},written`, ['31 December 2023'], ['2023-12-31']));

    it('tells long integers from their neighbours', async () => {
      await expectFound(
        `${source},big`,
        ['9007199254740993', '9223372036854775807'],
        ['9007199254740992', '9223372036854775806', '9223372036854775808', '9'.repeat(1000)],
      );
      await expectFound(`${source},huge`, [String(HUGE)], [String(HUGE - 1n), '9'.repeat(1000)]);
      await expectFound(new Exists('events', 'id').where('big', 9007199254740992n), [], [1]);
    });

    it('looks up the boolean that the output will hold', async () => {
      for (const column of ['active', 'flag']) {
        await expectFound(`boolean|${source},${column},id,1`, [true, 1, '1', 'on', 'YES'], [false, 0, 'off']);
        await expectFound(`boolean|${source},${column},id,2`, [false, 0, '0', 'no'], [true, 'on']);
      }
      await expectFound(`boolean|${source},word,id,3`, [false, 'off'], [true]);
    });

    it('looks up a bigint exactly', async () => {
      await expectFound(
        `bigint|${source},big`,
        [9007199254740993n, '+9007199254740993', 2n ** 63n - 1n],
        [9007199254740992n, 2n ** 63n, '9007199254740994', 5],
      );
      await expectFound(`bigint|${source},huge`, [HUGE], [HUGE - 1n]);
    });

    it('looks up text as it was prepared, and what a TypeRule casts it to', async () => {
      await expectFound(`to_lower|trim|${source},word`, [' TRUE '], ['TRUTH']);
      await expectFound(`squish|${source},written`, ['31   December\t2023'], ['31December 2023']);
      await expectFound([new Casting((text) => Number(text.slice(1))), `${source},id`], ['#1'], ['#9']);
      await expectFound([new Casting((text) => text === 'ja'), `${source},active,id,1`], ['ja'], ['nein']);
      await expectFound([new Casting((seconds) => new Date(seconds * 1000)), `${source},stamp`], [1714989600], [1]);
      await expectFound([new Casting((text) => ({ text })), `${source},word`], ['true'], ['other']);
    });

    it('finds the date of a date rule in every kind of column', async () => {
      const moments = [...TEN_O_CLOCK, new Date('2024-05-06T10:00Z')];
      for (const column of ['stamp', 'instant', 'written', 'epoch']) {
        for (const rule of ['date', 'to_date']) await expectFound(`${rule}|${source},${column}`, moments, OTHER_TIMES);
        for (const rule of ['date_format:d/m/Y H:i', 'to_date|date_format:d/m/Y H:i'])
          await expectFound(`${rule}|${source},${column}`, ['06/05/2024 10:00'], ['05/06/2024 10:00']);
      }
      await expectFound(`date_format:m/d/Y|${source},day`, ['05/06/2024'], ['06/05/2024']);
      // SQLite keeps such text as it was written, so there the field's format reads it.
      if (dialect !== 'sqlite') await expectFound(`date_format:Y-d-m|${source},day`, ['2024-06-05'], ['2024-05-06']);
      await expectFound(`date_format:d/m/Y,Y-m-d|${source},written`, ['2024-02-01', '31/12/2023'], ['2024-01-02']);
    });

    it('finds a time or a year that a format reads', async () => {
      await expectFound(`date_format:H:i:s|${source},clock`, ['09:30:00'], ['09:31:00']);
      await expectFound(`date_format:Y|${source},season`, ['2024'], ['2023', '1970']);
    });

    it('takes a Date for its day in the timeZone option, and for no other', async () => {
      for (const timeZone of ['UTC', 'Europe/Berlin', 'Asia/Kolkata', 'America/St_Johns']) {
        const others = ['2024-05-05', '2024-05-05 23:59', '2024-05-07', '1850-05-06'];
        await expectFound(`to_date|${source},day`, ['2024-05-06', '6 May 2024 23:59'], others, { timeZone });
      }
    });

    it('reads the items of a list or a collection by their own rules', async () => {
      const isValid = async (rules, item, data) =>
        (await new Schema({ all: rules, 'all.*': item }).attemptAsync({ all: data }, { lookup: connection.lookup })).ok;
      const days = [`array|${source},day`, 'to_date|date_format:d/m/Y'] as const;
      expect([await isValid(...days, ['06/05/2024']), await isValid(...days, ['05/06/2024'])]).to.eql([true, false]);
      const flags = [`collection|${source},active,id,1`, 'boolean'] as const;
      expect([await isValid(...flags, { 7: 'on' }), await isValid(...flags, ['on', 'off'])]).to.eql([true, false]);
    });

    it('calls a date taken in any spelling', async () => {
      for (const column of ['stamp', 'instant', 'written', 'epoch']) {
        const schema = new Schema({ '*': `date|unique:events,${column}` }, { lookup: connection.lookup });
        const errors = await schema.checkAsync([...TEN_O_CLOCK, ...OTHER_TIMES]);
        expect(errors.toFlatArray(), column).to.deep.equal(TEN_O_CLOCK.map((_, at) => `${at} is already taken`));
      }
    });

    it('finds dates in text and in numbers when it is told that they are dates', async () => {
      const find = (column, values) =>
        connection.lookup.find({ kind: 'table', source: 'events', column, values, where: [], type: 'date' });
      expect(await find('written', [...TEN_O_CLOCK, '2023-12-31', ...OTHER_TIMES])).to.deep.equal([
        true,
        true,
        true,
        true,
        true,
        false,
        false,
        false,
      ]);
      expect(await find('epoch', [...TEN_O_CLOCK, '1 June 2024 10:00', ...OTHER_TIMES])).to.deep.equal([
        true,
        true,
        true,
        true,
        true,
        false,
        false,
        false,
      ]);
    });
  });
}

for (const { name, dialect, open } of DRIVERS) {
  comparesByType(`the types of columns on ${name}`, dialect, () => {
    const driver = open();
    return { ...driver, lookup: sqlLookup({ dialect: dialect as never, query: driver.query }) };
  });
}

for (const { name, dialect, init } of ORMS) {
  const names = [
    'active',
    'flag',
    'word',
    'day',
    'stamp',
    'instant',
    'written',
    'epoch',
    'big',
    'huge',
    'clock',
    'season',
  ];
  const properties = {
    id: { type: 'integer', primary: true },
    ...Object.fromEntries(names.map((one) => [one, { type: 'string' }])),
  };
  const open = async () => {
    const orm = await init({
      entities: [new EntitySchema({ name: 'Event', tableName: 'events', properties } as never)],
      pool: { min: 1, max: 1 },
    });
    return { exec: (sql) => orm.em.execute(sql), close: () => orm.close(), lookup: mikroOrmLookup(orm.em.fork()) };
  };
  comparesByType(`the types of properties on ${name}`, dialect, open, 'entity:Event');
}
