import { Elm } from './Main.elm';

Elm.Main.init({ node: document.getElementById('app') });
