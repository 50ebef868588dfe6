import './star-rating.js';

document.querySelector('star-rating').words = ['none', 'poor', 'fair', 'good'];
document.addEventListener('rated', ({ target, detail }) => {
  document.querySelector('output').append(`${target.label}: ${detail}. `);
});
