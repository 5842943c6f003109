import type { PlanNode } from '../plan/nodes';

// Lets the walk skip values that certainly pass. Without fast checks it gives the same results, more slowly.

/** What a fast check gives for a value that the walk must look at. */
export const UNSURE: unique symbol = Symbol('unsure');

/** Gives the output of a value that certainly passes a node and all below it, with unknown keys stripped. */
export type FastCheck = (sent: unknown, buildsOutput: boolean) => unknown;

/** The fast check of each node that has one. */
export type FastChecks = ReadonlyMap<PlanNode, FastCheck>;
