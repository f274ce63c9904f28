title: Poisson, bursty and Pareto sources (sections 3.3.1 to 3.3.3)
scenario: one-source.yaml
replications: 5
notes:
  - KS is the Kolmogorov-Smirnov distance times √n, against the law in whole cycles. 1.36 is its 5% level.
runs:
  - for: &poisson {load: [0.07, 0.15, 0.3, 0.6, 0.8, 1], mean: [100/7, 20/3, 10/3, 5/3, 5/4, 1]}
    name: poisson-$load
    set: [flows.f.source.rate=$load packets/cycle]
    observe: {gaps: {type: gaps, flow: f, mean: $mean}}
  - for: &bursty
      load: [0.33, 0.5, 0.66, 0.82]
      measured: [0.326, 0.494, 0.667, 0.824]
      burst: [10.12, 9.99, 10.15, 10.22]
    name: bursty-$load
    set:
      - "flows.f.source={type: bursty, rate: $load B/cycle, size: 10 B, burst: 10 packets, peak: 1 B/cycle}"
      - packets=200000
    observe: {bursts: {type: bursts, flow: f, gap: 10}}
  - for: &pareto {shape: [0.6, 1, 1.2, 1.5, 1.8, 2]}
    name: pareto-$shape
    set: ["flows.f.source={type: pareto, location: 1, size: 10 B, shape: $shape}"]
    observe: {gaps: {type: gaps, flow: f, location: 1, pareto_shape: $shape}}
controls:
  - {name: even gaps, set: [flows.f.source.type=constant]}
  - {name: load 0.4, set: [flows.f.source.rate=0.4 B/cycle]}
  - {name: bursts of 9, set: [flows.f.source.burst=9 packets]}
  - {name: shape 1.1, set: [flows.f.source.shape=1.1]}
figures:
  - for: *poisson
    name: "Poisson at $load: KS"
    kind: theory
    value: poisson-$load.gaps.ks
    below: 1.36
    control: even gaps
  - for: *bursty
    each:
      - name: "Bursty at $load: load"
        value: bursty-$load.total.offered_bytes / bursty-$load.cycles
        published: $measured
        within: 3%
        control: load 0.4
      - name: "Bursty at $load: burst"
        unit: packets
        value: bursty-$load.bursts.mean_packets
        published: $burst
        within: 3%
        control: bursts of 9
  - for: *pareto
    name: "Pareto of shape $shape: KS"
    kind: theory
    value: pareto-$shape.gaps.ks
    below: 1.36
    control: shape 1.1
