// Lines, points and bands against two axes.
(function (t) {
  'use strict';

  var SYMBOLS = ['circle', 'rect', 'triangle', 'diamond'];
  var DASHES = ['solid', [7, 3], [2, 2]];
  var STROKE = 'path://M0 0h20v3h-20z';
  var ICONS = { line: STROKE, envelope: STROKE, band: 'rect' };
  var PLOT_HEIGHT = 290;

  function isMarked(series) { return series.style === 'marked' || series.style === 'points'; }

  // Labels of levels that lie close together stand side by side.
  function levels(limits, y, values) {
    var placed = values.map(y.place).filter(function (at) { return at !== null; });
    var stretch = y.option({}).type === 'log' ? Math.log10 : Number;
    var near = stretch(t.greatest(placed)) * 18 / PLOT_HEIGHT;
    var slot = 0;
    return limits.slice().sort(function (a, b) { return a.level - b.level; }).map(function (limit, index, sorted) {
      var before = sorted[index - 1];
      var crowded = before && stretch(y.place(limit.level)) - stretch(y.place(before.level)) < near;
      slot = crowded && slot < 320 ? slot + t.textWidth(t.limitText(before, y)) + 16 : 0;
      return t.limitSeries(limit, y, false, slot);
    });
  }

  function colourOf(series) {
    return series.style === 'envelope' ? '#6e7781' : t.colour(series.colour);
  }

  // The points as drawn: each band lies on those before it.
  function piled(chart) {
    var below = [];
    return chart.series.map(function (series) {
      return series.style !== 'band' ? series.points : series.points.map(function (point, index) {
        below[index] = (below[index] || 0) + point[1];
        return [point[0], below[index]];
      });
    });
  }

  // A point between two gaps has no line to show it.
  function dotIfAlone(point, index, all) {
    var alone = [all[index - 1], all[index + 1]].every(function (other) { return !other || other[1] === null; });
    return alone ? { value: point, symbol: 'circle', symbolSize: 4 } : point;
  }

  function lineSeries(series, index, data) {
    var marked = isMarked(series);
    var band = series.style === 'band';
    return {
      type: series.style === 'points' ? 'scatter' : 'line', name: t.key(index), color: colourOf(series),
      symbol: marked ? SYMBOLS[index % SYMBOLS.length] : 'none', symbolSize: 7, showAllSymbol: true,
      itemStyle: { opacity: 1 }, emphasis: { disabled: true },
      lineStyle: {
        width: band ? 0 : data.length > 200 ? 1.2 : 1.8,
        type: DASHES[Math.floor(index / t.colours) % DASHES.length]
      },
      areaStyle: band ? { opacity: 1 } : null, z: band ? 3 - index / 100 : 4,
      zlevel: 0, // Left unset, it makes the marker under the pointer warn.
      data: marked ? data : data.map(dotIfAlone)
    };
  }

  function errorBars(series, index, x, y) {
    return {
      type: 'custom', name: t.key(index), color: t.colour(series.colour), silent: true, clip: true, tooltip: { show: false },
      encode: { x: 0, y: [1, 2] },
      data: series.points.filter(function (point) { return point.length > 2; }).map(function (point) {
        var low = y.place(point[2]);
        return [x.place(point[0]), low === null ? y.place(point[1]) : low, y.place(point[3])];
      }),
      renderItem: function (item, api) {
        var low = api.coord([api.value(0), api.value(1)]);
        var high = api.coord([api.value(0), api.value(2)]);
        return {
          type: 'polyline', style: { stroke: t.colour(series.colour), fill: 'none', lineWidth: 1.2 },
          shape: { points: [[low[0] - 4, low[1]], [low[0] + 4, low[1]], low, high, [high[0] - 4, high[1]], [high[0] + 4, high[1]]] }
        };
      }
    };
  }

  // An axis that ends with its data labels that end only if the number is short.
  function isRound(axis, value) {
    var at = axis.place(value);
    return Math.abs(Number(at.toPrecision(2)) - at) <= Math.abs(at) * 1e-9;
  }

  // Lines fill the width; markers need a margin.
  function xRange(chart, x, xs) {
    if (chart.x.scale !== 'LINEAR' || xs.length === 0 || chart.series.some(isMarked)) {
      return { scale: true };
    }
    return {
      min: 'dataMin', max: 'dataMax',
      axisLabel: { showMinLabel: isRound(x, xs[0]), showMaxLabel: isRound(x, t.greatest(xs)) }
    };
  }

  function plotTip(chart, x, y, hits) {
    var found = hits.filter(function (hit) { return hit.seriesIndex < chart.series.length; });
    return t.flatMap(found, function (hit, order) {
      var series = chart.series[hit.seriesIndex];
      var point = series.points[hit.dataIndex];
      var lines = order ? [] : [[null, chart.x.label, x.show(point[0])]];
      if (point[1] !== null) {
        var range = point.length > 2 ? ' (' + y.show(point[2]) + ' to ' + y.show(point[3]) + ')' : '';
        lines.push([colourOf(series), series.name, y.show(point[1]) + range]);
      }
      return lines;
    });
  }

  t.types.plot = function (chart, width) {
    var drawn = piled(chart);
    var points = t.flatMap(drawn, function (each) { return each; });
    var ys = t.flatMap(points, function (point) { return point.slice(1); }).concat(chart.limits.map(t.levelOf));
    var xs = points.map(function (point) { return point[0]; });
    var x = t.axis(chart.x, xs, Math.max(60, (width - 100) / chart.x.categories.length - 8));
    var y = t.axis(chart.y, ys, 50);
    var view = t.frame(chart.series.map(t.nameOf), 76, width, PLOT_HEIGHT, function (index) {
      return ICONS[chart.series[index].style];
    });
    // Hiding a band would leave its room to the one above.
    view.option.legend.selectedMode = !chart.series.some(function (series) { return series.style === 'band'; });
    view.option.xAxis = x.option(xRange(chart, x, xs));
    view.option.yAxis = y.option({ nameGap: 58 });
    view.option.series = chart.series.map(function (series, index) {
      var data = drawn[index].map(function (point) { return [x.place(point[0]), y.place(point[1])]; });
      return lineSeries(series, index, data);
    }).concat(
      t.flatMap(chart.series, function (series, index) { return isMarked(series) ? [errorBars(series, index, x, y)] : []; }),
      levels(chart.limits, y, ys));
    view.zoomable = chart.x.scale !== 'CATEGORY';
    view.trigger = 'axis';
    view.tip = function (hits) { return plotTip(chart, x, y, hits); };
    return view;
  };
})(tickwire);
