// A chart as the text of an SVG file.
(function (t) {
  'use strict';

  var WIDTH = 720;

  function escape(text) {
    return String(text).replace(/[&<>"]/g, function (letter) { return '&#' + letter.charCodeAt(0) + ';'; });
  }

  // ECharts' own writer leaves text unescaped. It also centres text by a property that many SVG readers ignore.
  function write(node) {
    var attributes = Object.keys(node.attrs || {}).map(function (name) {
      return name === 'dominant-baseline' ? ' dy="0.35em"' : ' ' + name + '="' + escape(node.attrs[name]) + '"';
    });
    var content = node.children && node.children.length ? '\n' + node.children.map(write).join('') : escape(node.text || '');
    return '<' + node.tag + attributes.join('') + '>' + content + '</' + node.tag + '>\n';
  }

  // `zoom`, if given, is the part of the x axis to show, as {start, end} in percent.
  t.svg = function (chart, zoom) {
    var view = t.view(chart, WIDTH);
    var drawing = echarts.init(null, null, { renderer: 'svg', ssr: true, width: view.width, height: view.height });
    if (zoom) {
      view.option.dataZoom = [{ type: 'slider', show: false, filterMode: 'none', start: zoom.start, end: zoom.end }];
    }
    drawing.setOption(view.option);
    var svg = write(drawing.getZr().painter.renderToVNode({ animation: false, compress: true, useViewBox: true }));
    drawing.dispose();
    return svg;
  };
})(tickwire);
