import { Elm } from './Client.elm';

Elm.Client.init({ node: document.getElementById('app') });
