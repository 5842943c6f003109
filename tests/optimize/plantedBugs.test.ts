import { expect } from 'chai';
import { FullRule, Kernel, variant } from '../../src';
import { Variant } from '../../src/engine/compose/variant';
import { MessageCache } from '../../src/messages/MessageCache';
import { Demands } from '../../src/optimize/closures/Demands';
import { Source } from '../../src/optimize/code/Source';
import { run } from '../support/run';

// The other tests rely on `run` to notice when a shortcut differs from the walk. Each test here breaks one shortcut.

/** Runs an action while a method is replaced. */
function withPlanted(prototype, name, plant, action) {
  const original = prototype[name];
  prototype[name] = plant(original);
  try {
    action();
  } finally {
    prototype[name] = original;
  }
}

/** Runs an action while all generated code is rewritten, and demands that some of it was. */
function withRewrittenCode(from, to, action) {
  let isRewritten = false;
  const plant = (link) =>
    function (this: Source, code) {
      isRewritten ||= from.test(code);
      return link.call(this, code.replace(from, to));
    };
  withPlanted(Source.prototype, 'link', plant, action);
  expect(isRewritten, 'code to plant the bug in').to.equal(true);
}

/** A kernel of its own keeps the broken code out of the plans that other tests share. */
const running = (data, rules, options?) => () => run(data, rules, { ...options, kernel: new Kernel() });

describe('a bug that is planted in a shortcut is caught:', () => {
  it('in the closures, also of rules that have been used before', () => {
    const kernel = new Kernel();
    const check = () => run(['toolong'], { '*': 'string|max:2' }, { kernel });
    expect(check().errors).to.have.keys('0');
    withPlanted(
      Demands.prototype,
      'areMetBy',
      () => () => true,
      () => expect(check).to.throw('closures'),
    );
  });

  it('in a guard of the generated code', () => {
    withRewrittenCode(/\.length<=\(2\)/, '.length<=99', () =>
      expect(running({ a: 'toolong' }, { a: 'string|max:2' })).to.throw('generated code'),
    );
  });

  it('in the output that the generated code builds', () => {
    withRewrittenCode(/\{"a":(v\d+),"b":(v\d+)\}/, '{"b":$2,"a":$1}', () =>
      expect(running({ a: 1, b: 2 }, { a: 'integer', b: 'integer' })).to.throw('order of keys'),
    );
  });

  it('in the pass that reads and checks a form at once', () => {
    withRewrittenCode(
      /(?<=let fields=0,output;[^]*)typeof (v\d+)==="string"\?bound\d+\(\1\)/,
      'typeof $1==="string"?true',
      () => expect(running({ a: ' x' }, { a: 'string' }, { form: true })).to.throw('generated code'),
    );
  });

  it('in the test that a form needs no cleaning', () => {
    withRewrittenCode(/^function\(data,limits\)\{/, '$&return true;', () =>
      expect(running({ a: ' x' }, { a: () => true }, { form: true })).to.throw('generated code'),
    );
  });

  it('in the failures that the generated code reports itself', () => {
    withRewrittenCode(/(?<=\[\("a"\)\],)\("a"\)/, '"b"', () =>
      expect(running({ a: 1 }, { a: 'string' })).to.throw('generated code'),
    );
  });

  it('in the way straight to the branch of a variant', () => {
    const rules = variant('kind', { a: { x: 'required' }, b: {} });
    (rules as Variant).positions.get = () => 1;
    withPlanted(
      Variant.prototype,
      'branchOf',
      () => () => 0,
      () => expect(running({ kind: 'a' }, rules)).to.throw('generated code'),
    );
  });

  it('in the message cache', () => {
    withPlanted(
      MessageCache.prototype,
      'find',
      () => () => 'stale',
      () => expect(running({}, { a: 'required' })).to.throw('closures'),
    );
  });

  it('in a declaration', () => {
    class Short extends FullRule {
      override accepts = (value) => value.length <= 2;
      override declaredCheck = () => ({ type: 'string', complete: true }) as const;
    }
    const short = new Short();
    expect(running({ a: 'toolong' }, { a: short })).to.throw('closures');
  });
});
