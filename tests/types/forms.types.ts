import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import * as tanStack from '@tanstack/react-form';
import { useForm } from 'react-hook-form';
import { Schema, type InferInput } from '../../src';

const signUp = new Schema({ age: 'required|integer', password: 'required|string|confirmed' });
const { register } = useForm({ resolver: standardSchemaResolver(signUp) });
register('password_confirmation');
// @ts-expect-error It has no such field.
register('age_confirmation');

// TanStack Form wants its values to hold all that the schema accepts.
tanStack.useForm({
  defaultValues: { age: 0 },
  validators: { onChange: new Schema({ age: 'required|integer:strict' }) },
});
const defaultValues: InferInput<typeof signUp> = { age: 0, password: '', password_confirmation: '' };
tanStack.useForm({ defaultValues, validators: { onChange: signUp } });
