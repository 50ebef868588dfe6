export * from '@elm-parcel/cli';
