title: Every sixth flow misbehaves (section 3.2.3)
scenario: test-one.yaml
replications: 5
notes:
  - The paper lost 47,106 packets in both directions. This is one direction, so it is compared with half.
runs:
  - {name: calm, set: [duration=300 s], observe: {all: {type: interval}}}
  - name: rough
    set:
      - duration=300 s
      - for: &paths {path: [one-a, one-b, two-a, two-b, three]}
        each:
          - "flows.$path-sixth.source={type: train, rate: 50 pps, size: 250 B, length: 4, on_warning: ignore}"
          - flows.$path-sixth.dscp=9
    observe: {all: {type: interval}}
controls:
  - {name: FIFO, set: [ports.*.scheduler=fifo, ports.*.dropper=null]}
figures:
  - {name: Packets lost by misbehaving flows, value: rough.all.dscp.9.dropped, published: 47106 / 2}
  - name: Packets lost by the others
    value: rough.total.dropped - rough.all.dscp.9.dropped
    take: max
    published: 0
    plus_minus: 0
    kind: bound
    control: FIFO
  - for: {what: [warnings, demotions]}
    name: Fewest $what of a misbehaving flow
    value: >-
      min(rough.flows.one-a-sixth.$what, rough.flows.one-b-sixth.$what, rough.flows.two-a-sixth.$what,
      rough.flows.two-b-sixth.$what, rough.flows.three-sixth.$what)
    take: min
    at_least: 1
    control: FIFO
  - for: {hops: [1, 2, 3], delay: [8.33, 14.82, 16.36], before: [7.76, 14.58, 22.37]}
    each:
      - name: "Other $hops-hop flows: queueing delay"
        unit: ms
        value: rough.all.dscp.$hops.mean_delay / 1e6 - 10 * $hops
        published: $delay
      - name: "Other $hops-hop flows: its rise"
        unit: "%"
        value: 100 * (rough.all.dscp.$hops.mean_delay - 1e7 * $hops) / (calm.all.dscp.$hops.mean_delay - 1e7 * $hops) - 100
        published: 100 * $delay / $before - 100
        below: 25
        control: FIFO
  # The paper's queue includes the packet that is being sent.
  - name: "Middle link: mean queue"
    unit: packets
    value: rough.ports.l23.occupancy.mean_packets + rough.ports.l23.utilisation
    published: 47.4
  - name: "Middle link: deviation of the queue"
    unit: packets
    value: >-
      sqrt(rough.ports.l23.occupancy.stddev_packets * rough.ports.l23.occupancy.stddev_packets
      + (1 - rough.ports.l23.utilisation) * (2 * rough.ports.l23.occupancy.mean_packets + rough.ports.l23.utilisation))
    published: 7.65
  - name: "Middle link: 99th percentile of the queue"
    unit: packets
    value: rough.ports.l23.occupancy.p99_packets + 1
    published: 65
