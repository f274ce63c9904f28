// What the types of chart share. Each turns a chart and a width into {height, option, zoomable, trigger, tip}, where
// tip gives a tooltip's lines as [colour or null, label, value].
(function (t) {
  'use strict';

  var RIGHT = 28;
  var BOTTOM = 46;

  function key(index) { return 's' + index; }

  // A legend above the grid, and the height that it takes.
  function legend(names, left, width, icons) {
    var shown = names.map(function (name) { return t.fit(name, 220); });
    var rows = 1;
    var used = 0;
    shown.forEach(function (name) {
      var item = t.textWidth(name) + 39;
      if (used + item > width - left - RIGHT) { rows++; used = 0; }
      used += item;
    });
    return {
      height: 12 + rows * 26,
      option: {
        left: left, top: 4, padding: [4, 0], width: width - left - RIGHT, itemWidth: 20, itemHeight: 10, itemGap: 14,
        borderColor: 'none', textStyle: t.lettering(),
        data: names.map(function (name, index) { return { name: key(index), icon: icons(index) }; }),
        formatter: function (id) { return shown[Number(id.slice(1))]; }
      }
    };
  }

  function frame(names, left, width, gridHeight, icons) {
    var top = legend(names, left, width, icons);
    return {
      height: top.height + gridHeight + BOTTOM,
      option: { legend: top.option, grid: { left: left, right: RIGHT, top: top.height, height: gridHeight }, series: [] }
    };
  }

  // A dashed line across the grid. Its one unseen point makes the axis reach that far.
  function limitSeries(limit, axis, vertical, slot) {
    var colour = limit.series === undefined ? t.INK : t.colour(limit.colour);
    var at = axis.place(limit.level);
    return {
      type: 'scatter', name: limit.series === undefined ? 'limit' : key(limit.series), color: colour,
      data: [vertical ? [at, 0] : [null, at]], symbolSize: 0, silent: true, tooltip: { show: false },
      markLine: {
        silent: true, symbol: 'none', precision: 12, z: 6,
        lineStyle: { color: colour, type: [5, 4], width: 1.2 },
        label: t.lettering({
          distance: vertical ? 2 : [6 + slot, 2], position: vertical ? 'start' : 'insideStartTop',
          formatter: function () { return limitText(limit, axis); }
        }),
        data: at === null ? [] : [vertical ? { xAxis: at } : { yAxis: at }]
      }
    };
  }

  function limitText(limit, axis) {
    return t.fit(limit.label, 220) + (limit.level === 0 ? '' : ', ' + axis.show(limit.level));
  }

  t.key = key;
  t.levelOf = function (limit) { return limit.level; };
  t.nameOf = function (series) { return series.name; };
  t.frame = frame;
  t.limitSeries = limitSeries;
  t.limitText = limitText;

  t.view = function (chart, width) {
    var view = t.types[chart.type](chart, width);
    view.width = view.width || width;
    view.option.animation = false;
    view.option.backgroundColor = '#fff';
    view.option.textStyle = { fontFamily: t.FONT, fontSize: 12 };
    return view;
  };
})(tickwire);
