import { Client } from './client.js';

const client = new Client();
client.setName('In a page');
await client.join('127.0.0.1', Number(location.hash.slice(1)));
Object.assign(globalThis, { client });
