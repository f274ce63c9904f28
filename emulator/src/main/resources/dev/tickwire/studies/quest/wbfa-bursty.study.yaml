title: WBFA under bursty traffic (Table 4.2b)
scenario: wbfa.yaml
replications: 10
assumed:
  - The four flows have equal loads, and wmax is 4,000 as in Table 4.1.
notes:
  - F1's aggregation delay is 1.1 in the thesis's column (b) and 3.1 in its column (a).
runs:
  - name: reference
    set:
      - &bursty "flows.*.source={type: bursty, rate: 0.2125 B/cycle, size: 10 B, burst: 20 B}"
      - flows.f1.source.burst=200 B
      - packets=400000
      - flows.f1.path=out
      - flows.f2.path=out
      - aggregators=null
  - {name: wbfa, set: [*bursty, flows.f1.source.burst=200 B, packets=400000]}
controls:
  - {name: FIFO, set: [ports.out.scheduler=fifo]}
  - {name: no window, set: [aggregators.f12=fifo]}
  - {name: no aggregate, set: [flows.f1.path=out, flows.f2.path=out, aggregators=null]}
figures:
  - for: {f: [1, 2, 3, 4], delay: [61.4, 6.27, 6.36, 6.46]}
    name: "F$f: delay without WBFA"
    unit: P/C
    value: reference.flows.f$f.delay.mean / 10
    published: $delay
    within: 15%
    control: FIFO
  - for: {f: [1, 2, 3, 4], delay: [38.4, 23.8, 8.03, 8.09], control: [no aggregate, no aggregate, FIFO, FIFO]}
    name: "F$f: delay with WBFA"
    unit: P/C
    value: wbfa.flows.f$f.delay.mean / 10
    published: $delay
    within: 15%
    control: $control
  - name: "F1: aggregation delay"
    unit: P/C
    value: wbfa.flows.f1.mean_aggregation_delay / 10
    published: 1.1
    at_least: 1.1
    at_most: 3.1
    control: no window
  - {name: "F2: aggregation delay", unit: P/C, value: wbfa.flows.f2.mean_aggregation_delay / 10, published: 0.001}
