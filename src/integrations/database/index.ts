export { AllExist, EntitiesExist, EntityExists, Exists, Unique, UniqueEntity } from '../../rules/database/database';
export type { ConditionListSource, ConditionSource } from '../../rules/database/rows';
export { databaseRules } from '../../environment/packages';
export { doctrineNames } from './doctrineNames';
export type { Lookup, LookupCondition, LookupListCondition, LookupQuery, LookupValue } from '../../authoring/Lookup';
export { mikroOrmLookup, type SqlEntityManager } from './mikroOrmLookup';
export type { DialectName } from './Searcher';
export { sqlLookup, type SqlLookupOptions } from './sqlLookup';
