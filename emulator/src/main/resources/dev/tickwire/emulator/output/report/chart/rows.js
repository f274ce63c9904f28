// Charts with named rows: bars and timelines.
(function (t) {
  'use strict';

  var NAME_ROOM = 170;

  // A frame with a named row for each category, the first at the top.
  function rows(names, legendNames, width, rowHeight, marks) {
    var room = Math.min(NAME_ROOM, width / 4);
    var left = 20 + t.greatest(names.map(function (name) { return t.textWidth(t.fit(name, room)); }));
    var view = t.frame(legendNames, left, width, Math.max(1, names.length) * rowHeight, function () { return 'rect'; });
    view.option.yAxis = t.axis({ label: '', scale: 'CATEGORY', categories: names }, [], room)
      .option({ inverse: true, axisLabel: { interval: 0 } });
    view.option.grid.top += marks.length ? 12 : 0;
    view.height += marks.length ? 12 : 0;
    return view;
  }

  t.types.bars = function (chart, width) {
    var values = t.flatMap(chart.series, function (series) { return series.values; });
    var totals = chart.categories.map(function (name, row) {
      return chart.series.reduce(function (sum, series) { return sum + series.values[row]; }, 0);
    });
    var axis = t.axis(chart.axis, chart.stacked ? totals : values);
    var rowHeight = chart.stacked ? 30 : Math.max(28, 14 * chart.series.length + 14);
    var view = rows(chart.categories, chart.series.map(t.nameOf), width, rowHeight, []);
    view.option.grid.right = 64;
    view.option.xAxis = axis.option({});
    view.option.series = chart.series.map(function (series, index) {
      return {
        type: 'bar', name: t.key(index), color: t.colour(index), stack: chart.stacked ? 'parts' : null,
        barGap: '8%', barCategoryGap: 12, emphasis: { disabled: true },
        label: t.lettering({
          show: !chart.stacked || index === chart.series.length - 1, position: 'right', fontSize: 11,
          formatter: function (hit) { return axis.show((chart.stacked ? totals : series.values)[hit.dataIndex]); }
        }),
        data: series.values.map(function (value) { return axis.place(chart.stacked ? value || 0 : value); })
      };
    });
    view.trigger = 'axis';
    view.tip = function (hits) {
      var row = hits[0].dataIndex;
      return [[null, chart.categories[row], '']].concat(t.flatMap(chart.series, function (series, index) {
        return series.values[row] === null ? [] : [[t.colour(index), series.name, axis.show(series.values[row])]];
      }));
    };
    return view;
  };

  // A span is [lane, group, start, end, style, note].
  function spanSeries(spans, group, axis) {
    return {
      type: 'custom', name: t.key(group), color: t.colour(group), clip: true, progressive: 0, encode: { x: [1, 2], y: 0 },
      data: spans.map(function (span) { return [span[0], axis.place(span[2]), axis.place(span[3])]; }),
      renderItem: function (item, api) {
        var style = spans[item.dataIndex][4];
        var from = api.coord([api.value(1), api.value(0)]);
        var length = api.coord([api.value(2), api.value(0)])[0] - from[0];
        var height = style === 'PALE' ? 8 : 18;
        return {
          type: 'rect',
          shape: { x: from[0], y: from[1] - height / 2, width: Math.max(style === 'OUTLINED' ? 3 : 0.6, length > 3 ? length - 1 : length), height: height },
          style: { fill: t.colour(group), opacity: style === 'PALE' ? 0.45 : 1, stroke: style === 'OUTLINED' ? '#000' : null, lineWidth: 1.5 }
        };
      }
    };
  }

  t.types.timeline = function (chart, width) {
    var times = t.flatMap(chart.spans, function (span) { return span.slice(2, 4); });
    var axis = t.axis(chart.axis, times);
    var view = rows(chart.lanes, chart.groups, width, 28, chart.limits);
    var groups = chart.groups.map(function (name, group) {
      return chart.spans.filter(function (span) { return span[1] === group; });
    });
    view.option.xAxis = axis.option({ min: 'dataMin', max: 'dataMax', axisLabel: { showMinLabel: false, showMaxLabel: false } });
    view.option.series = groups.map(function (spans, group) { return spanSeries(spans, group, axis); })
      .concat(chart.limits.map(function (limit) { return t.limitSeries(limit, axis, true, 0); }));
    view.option.legend.data = view.option.legend.data.filter(function (id, group) { return groups[group].length > 0; });
    view.zoomable = true;
    view.slider = true;
    view.trigger = 'item';
    view.tip = function (hit) {
      var span = groups[hit.seriesIndex][hit.dataIndex];
      return [[t.colour(span[1]), chart.groups[span[1]], ''], [null, span[5], ''],
        [null, 'from', axis.show(span[2])], [null, 'for', axis.show(span[3] - span[2])]];
    };
    return view;
  };
})(tickwire);
