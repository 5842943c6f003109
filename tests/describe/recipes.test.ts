import { Client } from '@modelcontextprotocol/client';
import { Client as OlderClient } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport as OlderTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { CallToolRequestSchema, ListToolsRequestSchema } from '@modelcontextprotocol/sdk/types.js';
import { InMemoryTransport, McpServer } from '@modelcontextprotocol/server';
import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator';
import { generateText, tool } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import { expect } from 'chai';
import OpenAI from 'openai';
import { standardResponseFormat } from 'openai/helpers/standard-schema';
import { z } from 'zod';
import { lazy, meta, Schema, variant } from '../../src';
import { ENTRIES, rulesIn } from '../docs/ruleReference';

const address = new Schema({ city: 'required|string' }, { meta: { id: 'Address', description: 'A place' } });
const forecast = new Schema({
  at: ['required', address],
  days: ['integer|between:1,7|default:3', meta({ description: 'How far ahead', examples: [2] })],
});
const answer = ({ at, days }) => `${days} days of rain in ${at.city}`;
const [good, bad] = [{ at: { city: 'Oslo' } }, { at: { city: 'Oslo' }, days: 9 }];
const COMPLAINT = 'days must be between 1 and 7';

describe('an OpenAPI document', () => {
  const tree = new Schema({ 'kids.*': lazy(() => tree) });
  const zodTree = z.object({ kids: z.array(z.lazy(() => zodTree)) });
  const card = new Schema({ number: 'required|digits:4' }, { meta: { id: 'Card', examples: [{ number: '1234' }] } });
  const order = new Schema(
    {
      to: [address, meta({ deprecated: true })],
      from: ['nullable', address],
      pay: ['required', variant('kind', { card, cash: {} })],
      parent: ['nullable', lazy(() => order)],
      tree,
      zodTree,
    },
    { meta: { id: 'Order' } },
  );

  for (const [target, openapi] of [
    ['openapi-3.0', '3.0.3'],
    ['openapi-3.1', '3.1.0'],
  ] as const) {
    it(`is valid ${openapi}, with named components and every rule of the reference`, async () => {
      const schemas = {};
      const content = (schema, io) => ({
        'application/json': { schema: schema.toJsonSchema({ target, io, components: schemas }) },
      });
      const pathOf = (schema) => ({
        post: {
          requestBody: { content: content(schema, 'input') },
          responses: { 200: { description: 'Done', content: content(schema, 'output') } },
        },
      });
      const all = [order, forecast, ...ENTRIES.map(({ rules }) => new Schema(rulesIn(rules)))];
      const paths = Object.fromEntries(all.map((schema, at) => [`/${at}`, pathOf(schema)]));
      const document = { openapi, info: { title: 'Shop', version: '1' }, paths, components: { schemas } };
      expect(await new OpenApiValidator().validate(document)).to.deep.equal({ valid: true });
      expect(schemas).to.include.keys('Order', 'OrderOutput', 'Address', 'AddressOutput', 'Card');

      delete schemas['Address'];
      expect(await new OpenApiValidator().validate(document)).to.include({ valid: false });
    });
  }
});

describe('a tool of the ai package', () => {
  it('shows the model its descriptions, and runs only on valid input', async () => {
    const calls = [good, bad].map((input, at) => ({
      type: 'tool-call',
      toolCallId: `${at}`,
      toolName: 'forecast',
      input: JSON.stringify(input),
    }));
    const model = new MockLanguageModelV3({
      doGenerate: {
        content: calls,
        finishReason: { unified: 'tool-calls' },
        usage: { inputTokens: {}, outputTokens: {} },
        warnings: [],
      } as never,
    });
    const tools = { forecast: tool({ inputSchema: forecast, execute: answer }) };
    const { toolResults, content } = await generateText({ model, tools, prompt: 'Will it rain?' });
    expect(toolResults.map(({ output }) => output)).to.deep.equal(['3 days of rain in Oslo']);
    expect(String(content.find((part) => part.type === 'tool-error')?.error)).to.include(COMPLAINT);
    expect(model.doGenerateCalls[0].tools![0]).to.nested.include({
      'inputSchema.properties.days.description': 'How far ahead',
      'inputSchema.definitions.Address.description': 'A place',
    });
  });
});

describe('a tool of an MCP server', () => {
  const about = { name: 'weather', version: '1.0.0' };
  const reply = (text) => ({ content: [{ type: 'text' as const, text }] });

  async function expectForecasts(server, client, [near, far]) {
    await Promise.all([server.connect(far), client.connect(near)]);
    try {
      const { tools } = await client.listTools();
      expect(tools[0].inputSchema).to.nested.include({ 'properties.days.description': 'How far ahead' });
      const call = (input) => client.callTool({ name: 'forecast', arguments: input });
      expect((await call(good)).content[0].text).to.equal('3 days of rain in Oslo');
      const { isError, content } = await call(bad);
      expect(isError).to.equal(true);
      expect(content[0].text).to.include(COMPLAINT);
    } finally {
      await client.close();
    }
  }

  it('takes the schema itself', () => {
    const server = new McpServer(about);
    server.registerTool('forecast', { inputSchema: forecast }, (input) => reply(answer(input)));
    return expectForecasts(server, new Client(about), InMemoryTransport.createLinkedPair());
  });

  it('takes its JSON Schema in the older SDK', () => {
    const server = new Server(about, { capabilities: { tools: {} } });
    server.setRequestHandler(ListToolsRequestSchema, () => ({
      tools: [{ name: 'forecast', inputSchema: forecast.toJsonSchema() }],
    }));
    server.setRequestHandler(CallToolRequestSchema, ({ params }) => {
      const result = forecast.attempt(params.arguments);
      return result.ok ? reply(answer(result.value)) : { ...reply(JSON.stringify(result.errors)), isError: true };
    });
    return expectForecasts(server, new OlderClient(about), OlderTransport.createLinkedPair());
  });
});

describe('the openai package', () => {
  const strictFormat = (schema) =>
    standardResponseFormat(schema, 'answer', { schema: schema.toJsonSchema({ strict: true }) });

  it('sends the strict form, and validates the answer', async () => {
    const sent: unknown[] = [];
    const ask = (content) => {
      const fetch = (_url, { body }) => {
        sent.push(JSON.parse(body).response_format.json_schema.schema);
        return Promise.resolve(Response.json({ choices: [{ message: { content: JSON.stringify(content) } }] }));
      };
      const { completions } = new OpenAI({ apiKey: 'none', fetch: fetch as never }).chat;
      return completions.parse({ model: 'any', messages: [], response_format: strictFormat(forecast) });
    };
    expect((await ask(good)).choices[0].message.parsed).to.deep.equal({ ...good, days: 3 });
    expect(await ask(bad).catch(String)).to.include(COMPLAINT);
    expect(sent[0]).to.deep.equal(forecast.toJsonSchema({ strict: true }));
  });

  it('takes the strict form of every rule of the reference', () => {
    for (const { rules } of ENTRIES) {
      const schema = new Schema(rulesIn(rules));
      expect(strictFormat(schema).json_schema.schema, rules).to.deep.equal(schema.toJsonSchema({ strict: true }));
    }
  });

  it('converts the ordinary JSON Schema of required and nullable fields', () => {
    const texts = [
      'uuid',
      'ulid',
      'alpha',
      'alpha_dash',
      'hex_color',
      'digits:3',
      'base64',
      'email',
      'ip',
      'in:a,b|in:a',
    ];
    const patterns = ['regex:/^.+$/', 'starts_with:a|ends_with:b|alpha', 'boolean|in:0,1'];
    const payment = variant('kind', { cash: {}, card: { number: 'required|string' } });
    const others = [
      address,
      new Schema({ a: 'required|integer' }),
      payment,
      ['list|in:a', new Schema({ '*': 'string' })],
    ];
    for (const presence of ['required', 'nullable']) {
      for (const rules of [...texts, ...patterns, ...others]) {
        const schema = new Schema({ x: [presence, rules, meta({ description: 'Said' })] });
        const label = JSON.stringify(schema.toJsonSchema());
        expect(() => standardResponseFormat(schema, 'answer'), label).to.not.throw();
      }
    }
    const { json_schema } = standardResponseFormat(new Schema({ x: 'required|uuid' }), 'answer');
    expect(JSON.stringify(json_schema)).to.include('{12}$').and.not.include('Of"');
  });
});
