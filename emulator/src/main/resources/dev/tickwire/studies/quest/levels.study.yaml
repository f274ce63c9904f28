title: 320 and 1,120 flows over three levels (Tables 4.6 to 4.9)
scenario: levels.yaml
replications: 3
assumed:
  - Every flow crosses all three ports, and WBFA joins 8, 4 and 5 inputs before them. The figure is lost, so the means
    are only shown.
notes:
  - As in the thesis, a mean leaves out the last transmission, and bursty sources start active.
  - The bounds are the thesis's own values of equation 3.27. They take σ as 0, so unshaped flows are not sure to meet them.
  - FIFO too meets them among flows that all behave. So they are also judged in a flood, a run of our own at load 0.8
    in which one more flow sends at ten times the ports' rate.
runs:
  - for: &tables
      table: [4.6, 4.7, 4.8, 4.9]
      count: [320, 320, 320, 1120]
      source:
        - "type: poisson, size: 10 B"
        - "type: bursty, size: 10 B, burst: 10 B, start_active: true"
        - "type: poisson, size: {type: exponential, mean: 10 B, max: 100 B}"
        - "type: poisson, size: {type: exponential, mean: 10 B, max: 100 B}"
      largest: [10, 10, 100, 100]
      bound: [963, 1283, 9630, 33630]
      long: [40000, 40000, 200000, 500000]
      plains: [[2.52, 2.81, 4.39], [5.43, 6.84, 12.94], [3.21, 3.91, 5.72], [3.64, 4.51, 6.94]]
      joineds: [[2.2, 2.5, 4.01], [5.04, 6.6, 12.91], [2.99, 3.9, 7.23], [3.84, 4.94, 10.31]]
    each:
      - for: {load: [0.3, 0.5, 0.8]}
        each:
          - name: plain-$table-$load
            set:
              - &count flows.f.count=$count
              - &source "flows.f.source={$source, rate: $load/$count B/cycle}"
              - "flows.f.path=[first, second, third]"
              - aggregators=null
          - {name: wbfa-$table-$load, set: [*count, *source]}
          - {name: reserved-$table-$load, set: [*count, *source, aggregators.*.drain=reserved]}
      - name: wbfa-$table-flood
        set:
          - &flood >-
            flows=[{name: f, count: $count, path: [eights, first, fours, second, fives, third],
            reserve: 0.999/$count B/cycle, source: {$source, rate: 0.8/$count B/cycle}},
            {name: flood, path: [first], reserve: 0.001 B/cycle, source: {type: constant, rate: 10 B/cycle, size: $largest B}}]
          - packets=null
          - &twice duration=$long
      - name: plain-$table-flood
        set: [*flood, packets=null, *twice, "flows.f.path=[first, second, third]", aggregators=null]
controls:
  - {name: FIFO, set: [ports.*.scheduler=fifo]}
figures:
  - for: *tables
    each:
      - for: {load: [0.3, 0.5, 0.8], plain: $plains, joined: $joineds}
        each:
          - for: {run: [plain, wbfa], with: [without, with], mean: [$plain, $joined]}
            name: "Table $table, load $load: mean $with WBFA"
            unit: P/C
            value: >-
              ($run-$table-$load.total.delay.mean
              - $run-$table-$load.total.delivered_bytes / $run-$table-$load.total.delivered) / 10
            published: $mean
      - for: {run: [plain, wbfa], with: [without, with]}
        name: "Table $table: worst $with WBFA, at any load or in a flood"
        kind: bound
        unit: P/C
        value: >-
          max($run-$table-0.3.total.delay.max, $run-$table-0.5.total.delay.max, $run-$table-0.8.total.delay.max,
          $run-$table-flood.flows.f.delay.max) / 10
        take: max
        at_most: $bound
        control: FIFO
      - name: "Table $table: worst with the reserved drain, at any load"
        kind: bound
        unit: P/C
        value: >-
          max(reserved-$table-0.3.total.delay.max, reserved-$table-0.5.total.delay.max,
          reserved-$table-0.8.total.delay.max) / 10
        take: max
causes:
  - of: [{for: {table: [4.6, 4.7]}, each: ["Table $table: worst with WBFA, at any load or in a flood"]}]
    why: >-
      The published drain, equation 4.8, gives an input that has used up its window only R.f·(R.f + R.h) of the port,
      a small part of its reservation. With the reserved drain the same arrivals are inside the bound, as the
      next row shows.
