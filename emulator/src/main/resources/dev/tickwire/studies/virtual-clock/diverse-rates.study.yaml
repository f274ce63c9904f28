title: Flows of 5 to 50 packets a second (section 3.2.2)
scenario: diverse-rates.yaml
replications: 10
assumed:
  - The flows are placed so that 170 packets a second are reserved on every link, which fits the published 81% load.
runs:
  - {name: mix, observe: {all: {type: interval}}}
controls:
  - {name: no envelope, set: [flows.*.source.envelope=null, flows.*.source.on_warning=ignore]}
  - {name: FIFO, set: [ports.*.scheduler=fifo]}
figures:
  - for:
      rate: [50, 30, 20, 10, 5]
      flows: [3, 3, 5, 22, 4]
      class: [1, 2, 3, 4, 5]
      # The mean of the paper's figures for each path length.
      got: [48.1, 28.93, 19.23, 9.6, 4.8]
    name: "$rate packets/s: share of the reservation"
    unit: "%"
    value: >-
      100 * (mix.all.dscp.1$class.delivered + mix.all.dscp.2$class.delivered + mix.all.dscp.3$class.delivered)
      / ($flows * $rate * 600)
    published: 100 * $got / $rate
    at_least: 90
    fitted: train length and interval
  - for:
      hops: [1, 2, 3]
      classes: [[1, 2, 3, 4, 5], [1, 2, 3, 4, 5], [1, 2, 3]]
      rates: [[50, 30, 20, 10, 5], [50, 30, 20, 10, 5], [50, 30, 20]]
      delays: [[5.6, 4.2, 5.2, 10.8, 12.3], [8.5, 8.3, 7.8, 17.6, 21.3], [9.5, 8.0, 10.7]]
    each:
      - for: {class: $classes, rate: $rates, delay: $delays}
        name: "$hops-hop, $rate packets/s: queueing delay"
        unit: ms
        value: mix.all.dscp.$hops$class.mean_delay / 1e6 - 10 * $hops
        published: $delay
  - for: {h: [1, 2], ratio: [10.8 / 5.6, 17.6 / 8.5]}
    name: "$h-hop: least wait at 5 or 10 / greatest at 20 to 50"
    value: >-
      (min(mix.all.dscp.$h4.mean_delay, mix.all.dscp.$h5.mean_delay) - 1e7 * $h)
      / (max(mix.all.dscp.$h1.mean_delay, mix.all.dscp.$h2.mean_delay, mix.all.dscp.$h3.mean_delay) - 1e7 * $h)
    published: $ratio
    above: 1
    control: FIFO
  # The paper's queue includes the packet that is being sent.
  - name: "Middle link: mean queue"
    unit: packets
    value: mix.ports.l23.occupancy.mean_packets + mix.ports.l23.utilisation
    published: 2.29
    within: 20%
    control: no envelope
  - name: "Middle link: deviation of the queue"
    unit: packets
    value: >-
      sqrt(mix.ports.l23.occupancy.stddev_packets * mix.ports.l23.occupancy.stddev_packets
      + (1 - mix.ports.l23.utilisation) * (2 * mix.ports.l23.occupancy.mean_packets + mix.ports.l23.utilisation))
    published: 1.41
    within: 20%
    control: no envelope
  - name: "Middle link: 99th percentile of the queue"
    unit: packets
    value: mix.ports.l23.occupancy.p99_packets + 1
    published: 8
    within: 20%
    control: no envelope
  - {name: Packets lost, kind: bound, value: mix.total.dropped, take: max, published: 0}
causes:
  - of: ["5 packets/s: share of the reservation"]
    why: >-
      No packet is lost: the sources' own envelope holds them back, by 10% where the paper reports 4%. So the assumed
      trains and interval are not the paper's, but no pair that we tried fits all that it reports.
  - of: ["Middle link: deviation of the queue", "Middle link: 99th percentile of the queue"]
    why: The cause is not known. The paper does not give the flows' places or their trains.
