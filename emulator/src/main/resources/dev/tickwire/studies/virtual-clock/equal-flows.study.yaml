title: Flows of equal rate (section 3.2.1)
scenario: test-one.yaml
replications: 10
assumed:
  - Trains average 4 packets and the average interval is 5 s, which fit the paper's throughputs and mean delays best of
    those tried. A flow is deleted after three warnings in a row. This holds for all four of this paper's studies.
notes:
  - The queueing delay is the delay less 10 ms a hop, for sending and propagation.
  - Equal flows fare alike under any scheduler, so these figures test the sources and their envelope.
runs:
  - {name: one, observe: {all: {type: interval}}}
controls:
  - {name: no envelope, set: [flows.*.source.envelope=null, flows.*.source.on_warning=ignore]}
  - {name: buffers of 10, set: [ports.*.buffer=10 packets]}
figures:
  - for: {hops: [1, 2, 3], flows: [12, 12, 6], rate: [9.59, 9.58, 9.62], delay: [7.76, 14.58, 22.37]}
    each:
      - name: "$hops-hop flows: throughput"
        unit: packets/s
        value: one.all.dscp.$hops.delivered / $flows / 600
        published: $rate
        within: 8%
        fitted: train length and interval
      - name: "$hops-hop flows: queueing delay"
        unit: ms
        value: one.all.dscp.$hops.mean_delay / 1e6 - 10 * $hops
        published: $delay
        within: 20%
        fitted: train length and interval
  - {name: Utilisation of the first link, value: one.ports.l12.utilisation, published: 0.86}
  # The paper's queue includes the packet that is being sent.
  - name: "Middle link: mean queue"
    unit: packets
    value: one.ports.l23.occupancy.mean_packets + one.ports.l23.utilisation
    published: 2.64
    within: 20%
    fitted: train length and interval
  - name: "Middle link: deviation of the queue"
    unit: packets
    value: >-
      sqrt(one.ports.l23.occupancy.stddev_packets * one.ports.l23.occupancy.stddev_packets
      + (1 - one.ports.l23.utilisation) * (2 * one.ports.l23.occupancy.mean_packets + one.ports.l23.utilisation))
    published: 1.8
    within: 20%
    control: no envelope
  - name: "Middle link: 99th percentile of the queue"
    unit: packets
    value: one.ports.l23.occupancy.p99_packets + 1
    published: 10
    within: 20%
    control: no envelope
  - {name: Packets lost, kind: bound, value: one.total.dropped, take: max, published: 0, plus_minus: 0, control: buffers of 10}
causes:
  - of: ["Middle link: mean queue"]
    why: >-
      Ours is a mean over time. By Little's law the paper's own rates and delays give about 2.2, so it seems to have
      sampled the queue at other instants.
