import { Elm } from './Shop.elm?with=./Basket.elm&with=./Page/Footer.elm';

const shop = Elm.Shop.init({ node: document.getElementById('shop-node'), flags: ['Apples', 'Pears'] });
const basket = Elm.Basket.init({ node: document.getElementById('basket-node') });
Elm.Page.Footer.init({ node: document.getElementById('footer-node') });

shop.ports.chosen.subscribe(basket.ports.added.send);
