const NAMES = ['Kim Park', 'Ada Okafor', 'Jo', 'Maria da Silva', 'Oren Levi', 'Ilka Novák', 'Tomás', 'Li Wei'];
const ROLES = ['admin', 'editor', 'viewer'];

/** As a server would get it, so that objects and strings have the shapes that JSON.parse gives. */
export const viaJson = (value) => JSON.parse(JSON.stringify(value));

/** A valid order; each seed gives other values, and some leave the age out or null. */
export function makeOrder(seed, itemCount = 3) {
  return {
    name: NAMES[seed % NAMES.length],
    email: `user.${seed}@mail${seed % 7}.example.org`,
    age: [18 + (seed % 60), 40, null, undefined][seed % 4],
    role: ROLES[seed % 3],
    address: { street: `${seed} Harbour Road`, city: seed % 2 ? 'Oslo' : 'Dresden', zip: String(10000 + seed * 37) },
    items: Array.from({ length: itemCount }, (_, at) => ({
      sku: `SKU-${seed}-${at}`,
      qty: 1 + ((seed + at) % 9),
      price: ((seed * 13 + at) % 5000) / 100 + 0.01,
    })),
  };
}

/** One way to break each rule of the order; every library must refuse every one. */
export const MISTAKES = [
  (order) => (order.email = 'kim@'),
  (order) => (order.address.zip = '12a'),
  (order) => (order.items[1].qty = 0),
  (order) => delete order.name,
  (order) => (order.name = 'K'),
  (order) => (order.age = 17),
  (order) => (order.role = 'root'),
  (order) => delete order.address.street,
  (order) => (order.address.city = 7),
  (order) => (order.items = []),
  (order) => (order.items[0].sku = ''),
  (order) => (order.items[2].price = -1),
];

export function withMistakes(order, mistakes) {
  for (const mistake of mistakes) mistake(order);
  return order;
}

/** The order as a form parser gives it: nothing but text. */
export const asText = (order) =>
  JSON.parse(JSON.stringify(order), (_key, value) =>
    typeof value === 'number' ? String(value) : value === null ? '' : value,
  );
