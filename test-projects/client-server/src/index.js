import { Elm } from './Client.elm';

// A page from serve.js has the flags of its request.
const given = document.getElementById('elm-flags');

Elm.Client.init({
  node: document.getElementById('app'),
  flags: given ? JSON.parse(given.textContent) : 1205,
});
