import { Elm } from './Main.elm';

const app = Elm.Main.init({
  node: document.getElementById('app'),
  flags: { savedCount: Number(localStorage.getItem('count')) || 0 },
});

app.ports.saveCount.subscribe((count) => localStorage.setItem('count', count));
