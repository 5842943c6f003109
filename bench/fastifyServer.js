import Fastify from 'fastify';
import { Schema } from 'rulebag';
import { validate } from 'rulebag/fastify';
import { jsonSchemaOrder, orderRules } from './orderSchemas.js';

const app = Fastify();
const count = async ({ body }) => ({ items: body.items.length });
app.post('/ajv', { schema: { body: jsonSchemaOrder } }, count);
app.post('/rulebag', { preHandler: validate(new Schema(orderRules())) }, count);
process.send(await app.listen({ host: '127.0.0.1', port: 0 }));
process.on('disconnect', () => process.exit());
