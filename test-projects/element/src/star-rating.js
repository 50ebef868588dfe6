import { defineElement } from 'parcel-config-elm/element';
import { Elm } from './Rating.elm';

export const StarRating = defineElement('star-rating', Elm.Rating, {
  attributes: { label: String, maxStars: Number, locked: Boolean },
  properties: { words: [] },
});
