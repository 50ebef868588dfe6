// It lies here because Parcel does not follow "exports" unless a project asks it to.
export * from './packages/parcel/config/node_modules/@elm-parcel/element/dist/index.js';
