import { Elm } from './Main.elm';

Elm.Main.init();

const { classList } = document.documentElement;
addEventListener('parcel-elm:load-start', () => classList.add('loading'));
addEventListener('parcel-elm:load-end', () => classList.remove('loading'));
