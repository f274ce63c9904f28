// Units, axes and the look that all charts share. These scripts run in browsers and in Rhino, so they keep to ES5.
// Users' text reaches ECharts only as what a formatter returns, never as a name, a template or markup.
var tickwire = { types: {} };

(function () {
  'use strict';

  // Okabe and Ito's palette, which readers with any common colour blindness can tell apart; grey replaces its yellow.
  var PALETTE = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#24292f', '#9aa0a6'];
  var INK = '#24292f';
  var UNITS = {
    TIME: [[1e-12, 'ps'], [1e-9, 'ns'], [1e-6, 'µs'], [1e-3, 'ms'], [1, 's']],
    RATE: [[1, 'bps'], [1e3, 'kbps'], [1e6, 'Mbps'], [1e9, 'Gbps'], [1e12, 'Tbps']],
    SIZE: [[1, 'B'], [1e3, 'kB'], [1e6, 'MB'], [1e9, 'GB'], [1e12, 'TB']],
    COUNT: [[1, ''], [1e3, 'thousand'], [1e6, 'million'], [1e9, 'billion']],
    SHARE: [[0.01, '%']],
    NUMBER: [[1, '']]
  };

  // Without a line height ECharts measures a Chinese letter, which not every machine has.
  function lettering(style) {
    return echarts.util.merge({ color: INK, lineHeight: 13 }, style || {}, true);
  }

  function digits(value, count) {
    var parts = String(Number(value.toPrecision(count))).split('.');
    parts[0] = parts[0].replace(/\B(?=(\d{3})+$)/g, ',');
    return parts.join('.').replace(/^-/, '−');
  }

  function unitFor(quantity, value) {
    var fitting = UNITS[quantity].filter(function (unit) { return unit[0] <= Math.abs(value) * 1.0005; });
    return fitting.pop() || (value === 0 && quantity === 'TIME' ? [1, 's'] : UNITS[quantity][0]);
  }

  function withUnit(quantity, value) {
    var unit = unitFor(quantity, value);
    var scaled = value / unit[0];
    return digits(scaled, Math.abs(scaled) >= 1000 ? Math.round(Math.abs(scaled)).toString().length : 3)
      + (unit[1].length > 1 || unit[1] === 'B' || unit[1] === 's' ? ' ' : '') + unit[1];
  }

  function textWidth(text) {
    return echarts.format.getTextRect(text, '12px sans-serif').width;
  }

  // One printable line of at most this many pixels. The middle goes, since names often differ only at the end.
  function fit(text, pixels) {
    var line = text.replace(/[\u0000-\u001f\u007f\ufffe\uffff]/g, ' ');
    var letters = line.match(/[\ud800-\udbff][\udc00-\udfff]|[\s\S]/g) || [];
    for (var half = Math.min(letters.length >> 1, 80); half > 0 && textWidth(line) > pixels; half--) {
      line = letters.slice(0, half).join('') + '…' + letters.slice(-half).join('');
    }
    return line;
  }

  function extreme(pick, values, otherwise) {
    return values.length ? values.reduce(function (a, b) { return pick(a, b); }) : otherwise;
  }

  // Each scale gives: place(value) on ECharts' axis, show(value) for tooltips, tick(position), and its options.
  var SCALES = {
    LINEAR: function (axis, values) {
      var top = extreme(Math.max, values.map(Math.abs), 0) * axis.factor;
      var unit = unitFor(axis.quantity, top);
      return {
        unit: unit[1],
        place: function (value) { return value * axis.factor / unit[0]; },
        tick: function (position) { return digits(position, 9); },
        option: { type: 'value' }
      };
    },
    LOG: function (axis, values) {
      var positive = values.filter(function (value) { return value > 0; });
      var low = Math.floor(Math.log10(extreme(Math.min, positive, 1) * axis.factor) + 1e-9);
      var high = Math.ceil(Math.log10(extreme(Math.max, positive, 1) * axis.factor) - 1e-9);
      // ECharts rounds small ticks to nothing, so the lowest decade is put at 1.
      var base = Math.pow(10, low);
      return {
        place: function (value) { return value > 0 ? Math.max(1, value * axis.factor / base) : null; },
        tick: function (position) { return withUnit(axis.quantity, position * base); },
        option: {
          type: 'log', min: 1, max: Math.pow(10, Math.max(1, high - low)), minorTick: { show: true, splitNumber: 9 }
        }
      };
    },
    PERCENTILE: function (axis, values) {
      function nines(percent) { return percent < 100 ? -Math.log10(1 - percent / 100) : null; }
      var last = Math.max(1, Math.ceil(10 * extreme(Math.max, values.map(nines), 1) - 1e-3) / 10);
      return {
        place: nines,
        show: function (percent) { return digits(percent, Math.ceil(nines(percent)) + 2) + '%'; },
        tick: function (position) { return digits(100 - 100 * Math.pow(10, -position), Math.ceil(position) + 2) + '%'; },
        option: {
          type: 'value', min: 0, max: last, minInterval: 1, splitNumber: 8, axisLabel: { showMaxLabel: last % 1 === 0 }
        }
      };
    },
    CATEGORY: function (axis, values, room) {
      return {
        place: function (index) { return index; },
        show: function (index) { return axis.categories[index]; },
        tick: function (key) { return fit(axis.categories[Number(key.slice(1))], room); },
        option: {
          type: 'category',
          data: axis.categories.map(function (name, index) { return 'c' + index; }),
          splitLine: { show: false },
          axisTick: { show: false }
        }
      };
    }
  };

  // An axis that holds these values. `room` is the width that a category's name may take.
  tickwire.axis = function (axis, values, room) {
    var scale = SCALES[axis.scale](axis, values.filter(function (value) { return value !== null; }), room);
    return {
      place: function (value) { return value === null ? null : scale.place(value); },
      show: scale.show || function (value) { return withUnit(axis.quantity, value * axis.factor); },
      option: function (extra) {
        return echarts.util.merge(echarts.util.merge({
          name: fit(axis.label, 420) + (scale.unit ? ' (' + scale.unit + ')' : ''),
          nameLocation: 'middle',
          nameGap: 28,
          nameTextStyle: lettering(),
          axisLine: { show: true, onZero: false, lineStyle: { color: '#57606a' } },
          axisTick: { show: true },
          axisLabel: lettering({ formatter: scale.tick, hideOverlap: true }),
          splitLine: { lineStyle: { color: '#e6e9ed' } }
        }, scale.option, true), extra, true);
      }
    };
  };

  tickwire.INK = INK;
  tickwire.FONT = "Arial,'Liberation Sans',Helvetica,'DejaVu Sans',sans-serif";
  tickwire.colour = function (index) { return PALETTE[index % PALETTE.length]; };
  tickwire.colours = PALETTE.length;
  tickwire.lettering = lettering;
  tickwire.fit = fit;
  tickwire.textWidth = textWidth;
  tickwire.greatest = function (values) { return extreme(Math.max, values, 0); };
  tickwire.flatMap = function (items, each) { return Array.prototype.concat.apply([], items.map(each)); };
})();
