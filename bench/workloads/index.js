import { bookingWorkload } from './booking.js';
import { declaredWorkload } from './declared.js';
import { localizedWorkload, perRequestWorkload } from './options.js';
import { orderWorkload } from './order.js';
import { formDataWorkload, postedWorkload } from './posted.js';
import { ownRuleWorkload, relatedWorkload } from './related.js';

/** Each workload runs in a process of its own, so that what the engine learnt from one cannot slow the next. */
export const WORKLOADS = {
  form: { isOrder: true, make: () => orderWorkload({ items: 3, inputs: 64 }) },
  '1,000 rows': { isOrder: true, make: () => orderWorkload({ items: 1000, inputs: 4 }) },
  '100,000 rows': { isOrder: true, make: () => orderWorkload({ items: 100_000, inputs: 1 }) },
  '3 mistakes': { isOrder: true, make: () => orderWorkload({ items: 3, inputs: 64, mistakes: 3 }) },
  '1 in 5 invalid': { isOrder: true, make: () => orderWorkload({ items: 3, inputs: 60, mistakes: 1, every: 5 }) },
  'posted text': { make: postedWorkload },
  FormData: { make: formDataWorkload },
  related: { make: relatedWorkload },
  'own rule': { make: ownRuleWorkload },
  conditional: { make: bookingWorkload },
  // These compare rulebag with itself, so they appear only among the targets.
  declared: { isInternal: true, make: declaredWorkload },
  'per request': { isInternal: true, make: perRequestWorkload },
  'one amount': { isInternal: true, make: localizedWorkload },
  'no codegen': {
    isOrder: true,
    make: () => orderWorkload({ items: 3, inputs: 64, mayGenerate: false }),
    flags: ['--disallow-code-generation-from-strings'],
  },
};
