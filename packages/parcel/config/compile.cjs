module.exports = require('@elm-parcel/cli');
