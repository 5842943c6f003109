import { EMAIL, ZIP } from './orderSchemas.js';

const isText = (value) => typeof value === 'string' && value.length > 0;
const isObject = (value) => typeof value === 'object' && value !== null;

/** The baseline: the order's rules as one would write them without a library. */
export function checkOrder(order) {
  const errors = [];
  if (!isObject(order)) return ['value must be an object'];
  const { name, email, age, role, address, items } = order;
  if (typeof name !== 'string' || name.length < 2 || name.length > 80) errors.push('name must be 2 to 80 characters');
  if (typeof email !== 'string' || !EMAIL.test(email)) errors.push('email must be an email address');
  if (age !== undefined && age !== null && (!Number.isInteger(age) || age < 18 || age > 120)) {
    errors.push('age must be from 18 to 120');
  }
  if (role !== 'admin' && role !== 'editor' && role !== 'viewer') errors.push('role is not allowed');
  if (isObject(address)) {
    if (!isText(address.street)) errors.push('address.street is required');
    if (!isText(address.city)) errors.push('address.city is required');
    if (typeof address.zip !== 'string' || !ZIP.test(address.zip)) errors.push('address.zip must be 5 digits');
  } else errors.push('address is required');
  if (!Array.isArray(items) || items.length === 0) return [...errors, 'items is required'];
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (!isObject(item)) {
      errors.push(`items.${at} must be an object`);
      continue;
    }
    if (!isText(item.sku)) errors.push(`items.${at}.sku is required`);
    if (!Number.isInteger(item.qty) || item.qty < 1) errors.push(`items.${at}.qty must be at least 1`);
    if (!Number.isFinite(item.price) || item.price < 0) errors.push(`items.${at}.price must be at least 0`);
  }
  return errors;
}

/** The baseline for text: convert, then check. */
export function readPostedOrder({ name, email, age, role, address, items }) {
  const order = {
    name,
    email,
    age: age === undefined || age === '' ? null : Number(age),
    role,
    address: { street: address.street, city: address.city, zip: address.zip },
    items: items.map(({ sku, qty, price }) => ({ sku, qty: Number(qty), price: Number(price) })),
  };
  return checkOrder(order).length === 0 ? order : undefined;
}
