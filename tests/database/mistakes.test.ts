import { expect } from 'chai';
import { RuleDefinitionError, Schema } from '../../src';
import { Exists, mikroOrmLookup, sqlLookup, Unique } from '../../src/integrations/database';
import { rejectionOf } from '../support/run';

describe('a mistake with the database rules', () => {
  const messageOf = async (rule, lookup) =>
    (await rejectionOf(new Schema({ id: rule }).checkAsync({ id: 1 }, { lookup }))).message;
  const answering = (rows) => sqlLookup({ dialect: 'sqlite', query: () => rows });

  it('rejects rather than give a verdict', async () => {
    expect(await messageOf('unique:users', undefined)).to.include('"lookup" option');
    expect(await messageOf('entity:User', answering([]))).to.include('mikroOrmLookup');
    expect(await messageOf('unique:users', { find: async () => [] })).to.include('one boolean for each value');
    for (const wrapped of [{ rows: [] }, [[], []]])
      expect(await messageOf('unique:users', answering(wrapped))).to.include('list of row objects');
  });

  it('names a condition that got no value', async () => {
    const rule = new Unique('users').where('team_id', ({ services }) => services.teamId);
    const errors = await new Schema({ id: rule }).checkAsync({ id: 1 }, { lookup: answering([]) });
    expect(errors.first()).to.equal('id cannot be checked without a value for team_id');
  });

  it('does not call a value taken that it could not look up', async () => {
    const errors = await new Schema({ '*': 'unique:users,id' }).checkAsync([new Date(), null, [1]], {
      lookup: answering([]),
    });
    expect(errors.toFlatArray()).to.deep.equal([
      '0 is invalid',
      '1 is invalid',
      '2 must be a single value, not a list',
    ]);
  });

  it('throws at once where it can', () => {
    expect(() => new Schema('unique:users,id').check(1)).to.throw(/validateAsync/);
    expect(() => sqlLookup({ dialect: 'oracle' as never, query: () => [] })).to.throw(
      TypeError,
      '"postgres", "mysql" or "sqlite"',
    );
    expect(() => sqlLookup({ dialect: 'mysql' } as never)).to.throw(TypeError, 'needs query');
    const withOption = (option) => () => sqlLookup({ dialect: 'sqlite', query: () => [], ...option });
    expect(withOption({ placeholder: ':name' })).to.throw(TypeError, '"?" or "$1"');
    for (const maxParameters of [0, 1.5, NaN, '100'])
      expect(withOption({ maxParameters })).to.throw(TypeError, 'whole');
    expect(() => new Schema({ '*': 'exists:users' })).to.throw(RuleDefinitionError, 'a table and a column');
    expect(() => mikroOrmLookup({} as never)).to.throw(TypeError, 'entity manager');
    expect(() => new Exists('users').where('a" OR 1', 1)).to.throw(RuleDefinitionError, 'not the name');
    for (const list of [undefined, 'a,b', [{}], [undefined], Array(1)])
      expect(() => new Exists('users').whereIn('a', list as never)).to.throw(RuleDefinitionError, 'or a list');
    expect(() => new Exists('users', 'id', 'a[]', '!x')).to.throw(RuleDefinitionError, 'Leave out the []');
    expect(() => new Exists('users', 'id', 'ignorecase')).to.throw(RuleDefinitionError, 'needs a value');
    for (const value of [undefined, {}])
      expect(() => new Exists('users').where('a', value as never)).to.throw(RuleDefinitionError, 'a condition takes');
  });

  it('does not include subclassing a rule', async () => {
    class Free extends Unique {
      override async passes(...given: Parameters<Unique['passes']>) {
        return given[1] !== 'root' && super.passes(...given);
      }
    }
    const lookup = { find: async ({ values, where }) => values.map((value) => value === 'kim' && where.length === 1) };
    const errors = await new Schema({ '*': new Free('users', 'name').whereNull('gone') }, { lookup }).checkAsync([
      'root',
      'kim',
      'ada',
    ]);
    expect(errors.keys()).to.deep.equal(['0', '1']);
  });
});
