module.exports = require('@elm-parcel/prerender/dist/renderer');
