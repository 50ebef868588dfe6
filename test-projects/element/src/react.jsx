import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import './star-rating.js';

const WORDS = ['none', 'poor', 'fair', 'good'];

function Review() {
  const [dishes, setDishes] = useState(['Soup', 'Pie']);
  const [log, setLog] = useState('');
  return (
    <>
      {dishes.map((dish, index) => (
        <star-rating
          key={dish}
          label={`${index + 1}. ${dish}`}
          max-stars="3"
          words={WORDS}
          onrated={({ detail }) => setLog((before) => `${before}${dish}: ${detail}. `)}
        />
      ))}
      <button onClick={() => setDishes(dishes.toReversed())}>Reverse</button>
      <button onClick={() => setDishes(dishes.length > 0 ? [] : ['Soup'])}>Clear or start over</button>
      <output>{log}</output>
    </>
  );
}

createRoot(document.getElementById('app')).render(
  <StrictMode>
    <Review />
  </StrictMode>,
);
