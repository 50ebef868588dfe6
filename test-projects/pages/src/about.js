import { Elm } from './Pages/About.elm';

window.app = Elm.Pages.About.init({ node: document.getElementById('app') });
