import { expect } from 'chai';
import { DispatchedEvent, EventDispatcher, Kernel, Validating, ValidationFailed, ValidationPassed } from '../../src';
import { ticks } from '../support/run';

class Pinged extends DispatchedEvent {
  seen: string[] = [];
}
class PingedTwice extends Pinged {}
const noting = (name) => (event) => event.seen.push(name);

describe('EventDispatcher', () => {
  it('runs observers by priority, and ties in the order added', () => {
    const events = new EventDispatcher()
      .on(Pinged, noting('low'), { priority: -1 })
      .on(Pinged, noting('first'))
      .on(Pinged, { handle: noting('second') })
      .on(Pinged, noting('high'), { priority: 5 });
    expect(events.dispatch(new Pinged()).seen).to.deep.equal(['high', 'first', 'second', 'low']);
  });

  it('stops when an observer says so', () => {
    const events = new EventDispatcher().on(Pinged, (event) => event.stopPropagation()).on(Pinged, noting('late'));
    expect(events.dispatch(new Pinged()).seen).to.deep.equal([]);
  });

  it('tells observers of a class about its subclasses, until they leave', () => {
    const observer = noting('base');
    const events = new EventDispatcher().on(Pinged, observer).on(PingedTwice, noting('sub'));
    expect(events.dispatch(new Pinged()).seen).to.deep.equal(['base']);
    expect(events.dispatch(new PingedTwice()).seen).to.deep.equal(['base', 'sub']);
    expect(events.off(Pinged, observer).dispatch(new PingedTwice()).seen).to.deep.equal(['sub']);
  });

  it('can wait for each observer', async () => {
    const events = new EventDispatcher().on(Pinged, async (event) => (await ticks(), event.seen.push('slow')));
    expect((await events.on(Pinged, noting('next')).dispatchAsync(new Pinged())).seen).to.deep.equal(['slow', 'next']);
  });

  it('refuses what cannot observe', () => {
    expect(() => new EventDispatcher().on(Pinged, {} as never)).to.throw(TypeError, 'handle()');
    expect(() => new EventDispatcher().on('pinged' as never, noting(''))).to.throw(TypeError, 'event class');
  });
});

describe('the events of a kernel', () => {
  function observed() {
    const log: unknown[] = [];
    const kernel = new Kernel();
    const schema = kernel.make({ n: 'required|integer' });
    kernel
      .on(ValidationPassed, ({ data }) => log.push(data))
      .on(ValidationFailed, ({ errors }) => log.push(errors.keys()));
    return { kernel, schema, log };
  }

  it('announce each result once, to observers added after the schema too', async () => {
    const { schema, log } = observed();
    schema.check({ n: 1 });
    await schema.checkAsync({});
    expect(log).to.deep.equal([{ n: 1 }, ['n']]);
  });

  it('let an observer replace the data', () => {
    const { kernel, schema } = observed();
    kernel.on(Validating, (event) => (event.data = { n: '5' }));
    expect(schema.validateOrFail({})).to.deep.equal({ n: 5 });
    expect(kernel.validator({}).setRules({ n: 'integer' }).validated()).to.deep.equal({ n: 5 });
  });

  it('count the errors of after() hooks', () => {
    const { kernel, log } = observed();
    kernel
      .validator({})
      .after((validator) => validator.errors().add('late', 'no'))
      .validate();
    expect(log).to.deep.equal([['late']]);
  });
});
