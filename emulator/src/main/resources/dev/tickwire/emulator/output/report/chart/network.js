// Boxes in columns, joined by arrows that run to the right or within a column.
(function (t) {
  'use strict';

  var HEIGHT = 60;
  var GAP = 22;
  var LEAST_PITCH = 140;
  var LOOKS = {
    SOURCE: { fill: '#fff', stroke: '#8c959f', gauge: '#0072b2', radius: 14, line: 1 },
    PLAIN: { fill: '#f1f6fa', stroke: '#57606a', gauge: '#0072b2', radius: 3, line: 1 },
    HOT: { fill: '#fdf1e7', stroke: '#d55e00', gauge: '#d55e00', radius: 3, line: 2 }
  };

  // Gives each arrow a way with one place in every column that it passes, so that it crosses no box. Arrows to the
  // same box share these lanes.
  function route(chart, places) {
    var lanes = {};
    return chart.arrows.map(function (arrow) {
      var way = [places[arrow.from]];
      for (var column = way[0].column + 1; column < places[arrow.to].column; column++) {
        var id = arrow.to + ':' + column;
        if (!lanes[id]) {
          lanes[id] = { column: column, height: 0, feeders: [], order: places.length };
          places.push(lanes[id]);
        }
        way.push(lanes[id]);
      }
      way.push(places[arrow.to]);
      way.slice(1).forEach(function (place, step) {
        if (way[step].column < place.column) {
          place.feeders.push(way[step]);
        }
      });
      return way;
    });
  }

  // Stacks a column round y = 0, each place near the mean of those that feed it, and gives its height.
  function stack(column) {
    function pull(place) {
      var sum = place.feeders.reduce(function (total, feeder) { return total + feeder.y; }, 0);
      return place.feeders.length ? sum / place.feeders.length : 1e6;
    }
    var height = column.reduce(function (total, place) { return total + place.height + GAP; }, 0);
    var top = (GAP - height) / 2;
    column.sort(function (a, b) { return pull(a) - pull(b) || a.order - b.order; }).forEach(function (place) {
      place.y = top + place.height / 2;
      top += place.height + GAP;
    });
    return height;
  }

  function layOut(chart, room) {
    var places = chart.boxes.map(function (box, index) {
      return { column: box.column, height: HEIGHT, feeders: [], order: index };
    });
    var ways = route(chart, places);
    var columns = [];
    places.forEach(function (place) { columns[place.column] = (columns[place.column] || []).concat(place); });
    var height = t.greatest(columns.map(stack));
    var width = Math.max(room, columns.length * LEAST_PITCH);
    var pitch = Math.min(270, (width - 8) / (columns.length - 0.25));
    var boxWidth = Math.min(180, pitch * 0.75);
    var left = (width - pitch * (columns.length - 1) - boxWidth) / 2;
    places.forEach(function (place) {
      place.x = left + place.column * pitch;
      place.y += height / 2;
      place.width = boxWidth;
    });
    return { width: width, height: height, places: places, ways: ways };
  }

  function curve(thickness, x1, y1, cpx1, cpx2, x2, y2) {
    return {
      type: 'bezierCurve', style: { stroke: '#9aa3ad', fill: 'none', lineWidth: thickness },
      shape: { x1: x1, y1: y1, cpx1: cpx1, cpy1: y1, cpx2: cpx2, cpy2: y2, x2: x2, y2: y2 }
    };
  }

  // A head whose tip is at (x, y), pointing along the unit vector (dx, dy).
  function head(x, y, dx, dy) {
    var points = [[x - 8 * dx - 5 * dy, y - 8 * dy - 5 * dx], [x, y], [x - 8 * dx + 5 * dy, y - 8 * dy + 5 * dx]];
    return { type: 'polygon', z2: 1, style: { fill: '#6e7781' }, shape: { points: points } };
  }

  // Within a column, neighbours are joined directly; others by an arc, downwards on the right and upwards on the left.
  function sideways(from, to, thickness) {
    var sign = to.y > from.y ? 1 : -1;
    if (Math.abs(to.y - from.y) < HEIGHT + GAP + 1) {
      var x = from.x + from.width / 2 + 12 * sign;
      var end = to.y - sign * HEIGHT / 2;
      return [curve(thickness, x, from.y, x, x, x, end - 7 * sign), head(x, end, 0, sign)];
    }
    var edge = sign > 0 ? from.x + from.width : from.x;
    var y = to.y - 18 * sign;
    var out = edge + 30 * sign;
    return [curve(thickness, edge, from.y + 18 * sign, out, out, edge + 7 * sign, y), head(edge, y, -sign, 0)];
  }

  function arrow(way, thickness) {
    var last = way[way.length - 1];
    if (way[0].column === last.column) {
      return sideways(way[0], last, thickness);
    }
    return t.flatMap(way.slice(1), function (to, step) {
      var x1 = way[step].x + to.width;
      var x2 = to === last ? to.x - 7 : to.x;
      var end = to.x + to.width;
      return [
        curve(thickness, x1, way[step].y, (x1 + x2) / 2, (x1 + x2) / 2, x2, to.y),
        to === last ? head(to.x, to.y, 1, 0) : curve(thickness, to.x, to.y, to.x, end, end, to.y)
      ];
    });
  }

  function drawBox(box, at) {
    var look = LOOKS[box.style];
    var lines = [box.name].concat(box.notes);
    var top = at.y - lines.length * 7.5 + (box.fill === null ? 7.5 : 5.5);
    var outline = {
      type: 'rect', z2: 1, shape: { x: at.x, y: at.y - HEIGHT / 2, width: at.width, height: HEIGHT, r: look.radius },
      style: { fill: look.fill, stroke: look.stroke, lineWidth: look.line }
    };
    var gauge = {
      type: 'rect', z2: 2, style: { fill: look.gauge },
      shape: { x: at.x, y: at.y + HEIGHT / 2 - 4, width: at.width * Math.min(1, box.fill), height: 4 }
    };
    return [outline].concat(box.fill ? [gauge] : [], lines.map(function (line, index) {
      return {
        type: 'text', z2: 3, x: at.x + at.width / 2, y: top + 15 * index,
        style: {
          text: t.fit(line, (at.width - 8) * (index ? 1.09 : 0.93)),
          align: 'center', verticalAlign: 'middle', fill: index ? '#424a53' : t.INK,
          lineHeight: 13, fontFamily: t.FONT, fontSize: index ? 11 : 12, fontWeight: index ? 'normal' : 'bold'
        }
      };
    }));
  }

  function shapes(items, draw, silent) {
    return {
      type: 'custom', coordinateSystem: 'none', silent: silent, z: silent ? 1 : 2,
      data: items.map(function (item, index) { return index; }),
      renderItem: function (item) { return { type: 'group', children: draw(items[item.dataIndex], item.dataIndex) }; }
    };
  }

  t.types.network = function (chart, width) {
    var layout = layOut(chart, width);
    var heaviest = t.greatest(chart.arrows.map(function (each) { return each.weight; })) || 1;
    return {
      width: layout.width,
      height: layout.height,
      option: {
        series: [
          shapes(chart.arrows, function (each, index) {
            return arrow(layout.ways[index], 1 + 3 * each.weight / heaviest);
          }, true),
          shapes(chart.boxes, function (box, index) { return drawBox(box, layout.places[index]); }, false)
        ]
      },
      trigger: 'item',
      tip: function (hit) {
        var box = chart.boxes[hit.dataIndex];
        return [box.name].concat(box.notes).map(function (line) { return [null, line, '']; });
      }
    };
  };
})(tickwire);
