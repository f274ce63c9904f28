// Draws each figure's chart, and adds tooltips, zooming and saving.
(function () {
  'use strict';

  const SLIDER_HEIGHT = 36;

  function element(tag, className, text) {
    const made = document.createElement(tag);
    made.className = className;
    made.textContent = text;
    return made;
  }

  // Built from text nodes, so that no name is ever read as markup.
  function tooltip(lines) {
    const box = element('div', 'tip', '');
    for (const [colour, label, value] of lines) {
      const line = box.appendChild(element('div', '', ''));
      if (colour) {
        line.appendChild(element('i', '', '')).style.background = colour;
      }
      line.append(element('span', '', label), element('b', '', value));
    }
    return box;
  }

  function zoomControls(view) {
    const inside = { type: 'inside', filterMode: 'none' };
    const slider = { type: 'slider', filterMode: 'none', bottom: 10, height: 18, showDataShadow: false, showDetail: false, brushSelect: false };
    return view.slider ? [inside, slider] : [inside];
  }

  function draw(chart, holder) {
    const view = tickwire.view(chart, holder.clientWidth);
    const height = view.height + (view.slider ? SLIDER_HEIGHT : 0);
    holder.dataset.room = holder.clientWidth;
    view.option.tooltip = { trigger: view.trigger, confine: true, transitionDuration: 0, formatter: hit => tooltip(view.tip(hit)) };
    view.option.dataZoom = view.zoomable ? zoomControls(view) : [];
    echarts.dispose(holder);
    echarts.init(holder, null, { renderer: 'svg', width: view.width, height }).setOption(view.option);
    return view;
  }

  function button(text, action) {
    const made = element('button', '', text);
    made.addEventListener('click', action);
    return made;
  }

  function save(name, svg) {
    const link = element('a', '', '');
    link.href = 'data:image/svg+xml;charset=utf-8,' + encodeURIComponent(svg);
    link.download = name + '.svg';
    link.click();
  }

  function show(figure) {
    const chart = JSON.parse(figure.querySelector('script').textContent);
    const holder = figure.appendChild(element('div', 'chart', ''));
    const tools = figure.appendChild(element('div', 'tools', ''));
    const drawing = () => echarts.getInstanceByDom(holder);
    holder.setAttribute('role', 'img');
    holder.setAttribute('aria-label', figure.querySelector('h3').textContent);
    // ECharts would swallow every turn of the wheel, and the page could not be scrolled past a chart.
    for (const turn of ['wheel', 'mousewheel']) {
      figure.addEventListener(turn, event => event.ctrlKey || event.metaKey || event.stopPropagation(), true);
    }
    if (draw(chart, holder).zoomable) {
      tools.append(
        element('span', '', 'Ctrl + wheel or pinch to zoom, drag to pan'),
        button('Reset zoom', () => drawing().dispatchAction({ type: 'dataZoom', start: 0, end: 100 })));
    }
    tools.append(button('Save SVG', () => save(figure.id, tickwire.svg(chart, drawing().getOption().dataZoom[0]))));
    new ResizeObserver(() => {
      if (holder.clientWidth > 0 && holder.clientWidth !== Number(holder.dataset.room)) {
        requestAnimationFrame(() => draw(chart, holder));
      }
    }).observe(holder);
  }

  document.querySelectorAll('figure').forEach(show);
})();
