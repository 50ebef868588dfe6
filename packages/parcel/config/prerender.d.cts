export * from '@elm-parcel/prerender/dist/renderer';
