export { default as nodeEndpoint } from 'comlink/dist/esm/node-adapter.mjs';
