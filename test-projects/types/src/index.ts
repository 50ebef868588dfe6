import { Elm } from './Main.elm';

const app = Elm.Main.init({
  node: document.getElementById('app') as HTMLElement,
  flags: { name: 'Ada', scores: [3, 5], nickname: null },
});

app.ports.saved.subscribe(({ name, total }) => app.ports.status.send(`Saved ${total} points for ${name}.`));
