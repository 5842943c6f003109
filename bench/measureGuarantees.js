// Adds rulebag's guarantees, one by one, to a function that checks only what ArkType does, to show what each costs.
import { type } from 'arktype';
import { Schema } from 'rulebag';
import * as z from 'zod';
import { makeOrder, viaJson } from './orders.js';
import { arkOrder, EMAIL, orderRules, zodOrder } from './orderSchemas.js';
import { race } from './timing.js';
import { arkCheck, rulebagCheck, rulebagOutput, zodParse } from './workloads/contenders.js';

function checker({ blank, plain, output, order }) {
  const text = (value) =>
    `typeof ${value}==='string'&&${value}.length>0` +
    (blank ? `&&((${value}.charCodeAt(0)-33>>>0)<94||${value}.trim()!=='')` : '');
  const object = (value) =>
    `typeof ${value}==='object'&&${value}!==null` +
    (plain ? `&&${value}.constructor===Object&&Object.getPrototypeOf(${value})===Object.prototype` : '');
  // The cheapest test of the order: it stops before the last key, and takes the age as it comes.
  const inOrder = (value, keys) => {
    const cases = keys.slice(0, -1).map((key, at) => {
      const then = at === keys.length - 2 ? 'break keys' : `next=${at + 1};continue`;
      return `case ${at}:if(key==='${key}'){${then}}${key === 'age' ? '' : 'return 1;'}`;
    });
    return order ? `{let next=0;keys:for(const key in ${value})switch(next){${cases.join('')}}}` : '';
  };
  const isZip = `zip.length===5&&${[0, 1, 2, 3, 4].map((at) => `zip.charCodeAt(${at})-48>>>0<10`).join('&&')}`;
  const body = `if(!(${object('data')}))return 1;
    const{name,email,age,role,address,items}=data;
    if(!(${text('name')}&&name.length>=2&&name.length<=80&&typeof email==='string'&&EMAIL.test(email)))return 1;
    if(age!=null&&!(Number.isInteger(age)&&age>=18&&age<=120))return 1;
    if(role!=='admin'&&role!=='editor'&&role!=='viewer'||!(${object('address')}))return 1;
    const{street,city,zip}=address;
    if(!(${text('street')}&&${text('city')}&&typeof zip==='string'&&${isZip}&&Array.isArray(items)&&items.length>0))return 1;
    const rows=${output ? 'new Array(items.length)' : 'items'};
    for(let at=0;at<items.length;at++){
      const item=items[at];
      if(!(${object('item')}))return 1;
      const{sku,qty,price}=item;
      if(!(${text('sku')}&&Number.isInteger(qty)&&qty>=1&&typeof price==='number'&&price>=0))return 1;
      ${inOrder('item', ['sku', 'qty', 'price'])}${output ? 'rows[at]={sku,qty,price};' : ''}
    }
    ${inOrder('address', ['street', 'city', 'zip'])}${inOrder('data', ['name', 'email', 'age', 'role', 'address', 'items'])}
    ${output ? 'kept[0]={name,email,age,role,address:{street,city,zip},items:rows};' : ''}return 0`;
  return new Function('EMAIL', 'kept', `return (data)=>{${body}}`)(EMAIL, []);
}

const rows = Number(process.argv[2]);
const inputs = Array.from({ length: rows > 3 ? 4 : 64 }, (_, seed) => viaJson(makeOrder(seed, rows)));
const contenders = {
  ArkType: arkCheck(arkOrder(type), type),
  'A function with the same checks': checker({}),
  '+ required text is not blank': checker({ blank: true }),
  '+ objects are plain': checker({ blank: true, plain: true }),
  'rulebag check()': rulebagCheck(new Schema(orderRules())),
  '+ a new output': checker({ blank: true, plain: true, output: true }),
  'Zod compiled': zodParse(z.compile(zodOrder(), { strict: true })),
  '+ its keys in the order of the input': checker({ blank: true, plain: true, output: true, order: true }),
  'rulebag validateOrFail()': rulebagOutput(new Schema(orderRules())),
};
const times = await race(Object.values(contenders).map((run) => ({ run, inputs })));
for (const [name, run] of Object.entries(contenders))
  if (inputs.some(run) || !run({})) throw new Error(`${name} is wrong`);
console.log(JSON.stringify(Object.fromEntries(Object.keys(contenders).map((name, at) => [name, times[at]]))));
