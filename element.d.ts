export * from './packages/parcel/config/node_modules/@elm-parcel/element/dist/index.js';
