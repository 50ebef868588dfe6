import { Elm } from './Pages/Home.elm';

window.app = Elm.Pages.Home.init({ node: document.getElementById('app') });

document.getElementById('open-admin').addEventListener(
  'click',
  async () => {
    const { Elm } = await import('./Admin.elm');
    window.admin = Elm.Admin.init({ node: document.getElementById('admin-node') });
  },
  { once: true },
);
