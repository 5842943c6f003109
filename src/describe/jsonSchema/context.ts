import type { JsonSchema } from '../../authoring';
import type { PlanNode } from '../../engine/plan/nodes';
import type { UnknownKeys } from '../../options/CallOptions';
import type { Slots } from '../planRules';
import type { Definitions } from './Definitions';

/** What is being written, and what it is written with. */
export interface Context {
  /** The schema describes what comes out, rather than what is accepted. */
  readonly isOutput: boolean;
  /** Only the plain spelling of each value is wanted, rather than all that would pass. */
  readonly isStrict: boolean;
  /** The dialect that the schemas of other libraries are asked for. */
  readonly dialect: 'draft-2020-12' | 'draft-07';
  readonly definitions: Definitions;
  readonly unknownKeys: UnknownKeys;
  readonly slots: Slots;
  /** The root of the schema or the definition that is being written. */
  readonly root?: PlanNode;
  /** Other rules add their own keys to the same output object, so it must stay open. */
  readonly sharesOutput?: boolean;
}

/** The schema of one field, and whether its parent must have it. */
export interface Described {
  readonly schema: JsonSchema;
  readonly isRequired: boolean;
}

/** `describeField`, which the functions that it calls need for the fields below. */
export type Describe = (node: PlanNode, context: Context) => Described;
