import { Elm } from '../Pages/Blog.elm';

window.app = Elm.Pages.Blog.init({ node: document.getElementById('app') });
