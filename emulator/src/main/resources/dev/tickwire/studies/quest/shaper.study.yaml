title: The token bucket (Table 3.5)
scenario: one-source.yaml
replications: 3
assumed:
  - The load of 0.9 is in packets a cycle, and the mean size is 30 B, so that the source outruns every token rate.
runs:
  - for: &buckets
      rate: [5, 10, 15, 20]
      depth: [250, 250, 300, 300]
      actual: [5, 10.001, 15.001, 20.001]
      bytes: [13492, 26950, 40535, 54070]
    name: r$rate
    set:
      - packets=null
      - duration=100000
      - "flows.f.source={type: poisson, rate: 0.9 packets/cycle, size: {type: exponential, mean: 30 B, max: 100 B}}"
      - "flows.f.shaper={type: token-bucket, rate: $rate B/cycle, burst: $depth B}"
    observe:
      excess: {type: burstiness, flow: f, port: out, rate: $rate B/cycle}
      early: {type: interval, from: 300, until: 3000}
controls:
  - {name: no shaper, set: [flows.f.shaper=null]}
figures:
  - for: *buckets
    each:
      - name: "r = $rate: most above r·t"
        kind: bound
        unit: B
        value: r$rate.excess.bytes
        take: max
        at_most: $depth
        control: no shaper
      - name: "r = $rate: rate"
        unit: B/cycle
        value: r$rate.total.delivered_bytes / r$rate.cycles
        published: $actual
        within: 0.1%
        control: no shaper
      - name: "r = $rate: cycles 300 to 3,000"
        unit: B
        value: r$rate.early.flows.f.delivered_bytes
        published: $bytes
