title: WBFA under Poisson traffic (Table 4.1b)
scenario: wbfa.yaml
replications: 5
notes:
  - P/C, the time to send a mean packet, is 10 cycles.
  - Equal Poisson flows wait as long under any scheduler. So these figures test the source and the port, and that WBFA
    adds nothing; they do not test WF²Q+.
runs:
  - {name: reference, set: [flows.f1.path=out, flows.f2.path=out, aggregators=null]}
  - {name: wbfa}
controls:
  - {name: one size, set: [flows.*.source.size=10 B]}
figures:
  - for: {f: [1, 2, 3, 4], delay: [3.73, 3.76, 3.78, 3.64]}
    name: "F$f: delay without WBFA"
    unit: P/C
    value: reference.flows.f$f.delay.mean / 10
    published: $delay
    within: 15%
    control: one size
  - for: {f: [1, 2, 3, 4], delay: [3.65, 3.66, 4.00, 3.85]}
    name: "F$f: delay with WBFA"
    unit: P/C
    value: wbfa.flows.f$f.delay.mean / 10
    published: $delay
    within: 15%
    control: one size
  - for: {f: [1, 2]}
    name: "F$f: aggregation delay"
    unit: P/C
    value: wbfa.flows.f$f.mean_aggregation_delay / 10
    published: 0.001
