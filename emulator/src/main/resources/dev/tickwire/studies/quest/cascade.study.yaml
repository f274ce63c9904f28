title: Four WF²Q+ ports in a row (Table 3.8)
scenario: cascade.yaml
replications: 3
assumed:
  - Bursts average 20 B, as in Table 3.6. σ is the largest burst above the reserved rate in the same run.
notes:
  - The last load is 96% in the table and 90% in the text. This follows the table.
  - FIFO too meets the bound among flows that all behave. So it is also judged in a flood, a run of our own in which
    the other flows at the first port send five times their reservations.
runs:
  - for: &loads {load: [40, 60, 80, 96], mean: [100.8, 119.9, 283.82, 702.25]}
    name: at$load
    set: ["flows.*.source.rate=$load/9000 B/cycle"]
    observe: &sigma {sigma: {type: burstiness, flow: through, port: a, rate: 1/90 B/cycle}}
  - name: flood
    set: [flows.*.reserve=1/90 B/cycle, flows.at-a.source.rate=5/90 B/cycle, packets=100000]
    observe: *sigma
controls:
  - {name: FIFO, set: [ports.*.scheduler=fifo]}
figures:
  - {for: *loads, name: "$load%: mean delay", unit: cycles, value: at$load.flows.through.delay.mean, published: $mean}
  - name: "Worst delay / bound 3.27, at any load or in a flood"
    kind: bound
    value: >-
      max(at40.flows.through.delay.max / ((at40.sigma.bytes + 400) * 90 + 400),
      at60.flows.through.delay.max / ((at60.sigma.bytes + 400) * 90 + 400),
      at80.flows.through.delay.max / ((at80.sigma.bytes + 400) * 90 + 400),
      at96.flows.through.delay.max / ((at96.sigma.bytes + 400) * 90 + 400),
      flood.flows.through.delay.max / ((flood.sigma.bytes + 400) * 90 + 400))
    take: max
    at_most: 1
    control: FIFO
