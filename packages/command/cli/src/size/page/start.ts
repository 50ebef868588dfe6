function start({ root, summary, advice }: SizePage): void {
  const map = byId('map');
  const tip = byId('tip');
  const field = byId('search') as HTMLInputElement;
  let shown: Trail = [root];

  function draw(): void {
    const search = field.value.trim().toLowerCase();
    const listed = search
      ? findMatches([root], search).sort((a, b) => endOf(b).gzipped - endOf(a).gzipped)
      : endOf(shown).children.map((child) => [...shown, child]);
    byId('heading').textContent = search ? `${listed.length} found` : endOf(shown).name;
    byId('rows').replaceChildren(...drawRows(listed, zoom));
    byId('crumbs').replaceChildren(...drawCrumbs(shown, zoom));
    drawTreemap(map, shown, search);
    tip.hidden = true;
  }

  function zoom(trail: Trail): void {
    if (trail.length === 0 || endOf(trail).children.length === 0) return;
    shown = trail;
    field.value = '';
    draw();
  }

  document.title = `Size of ${root.name}`;
  byId('title').textContent = root.name;
  byId('summary').textContent = summary;
  byId('advice').append(...advice.map(drawAdvice));
  map.onclick = ({ target }) => zoom(trailAt(target) ?? []);
  map.onmousemove = (event) => showTip(tip, trailAt(event.target), event);
  map.onmouseleave = () => (tip.hidden = true);
  field.oninput = draw;
  addEventListener(
    'keydown',
    ({ key, target }) => key === 'Escape' && target !== field && zoom(shown.slice(0, -1)),
  );
  // It also calls at once.
  new ResizeObserver(draw).observe(map);
}

start(JSON.parse(byId('data').textContent ?? '') as SizePage);
