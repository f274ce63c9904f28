title: Experiment I, with each ToS at each server in turn (Table 5)
scenario: periodic.yaml
replications: 3
assumed:
  - S1 to S4 send each user Poisson packets of 1,000 B, at 52.5, 50, 47.5 and 25% of an 8 Mbps link. The thesis gives no
    rates; these lie within the bounds that its section 4.4 implies. WFQ has V-WFQ's first four queues.
notes:
  - The thesis loses no ToS 111 under V-WFQ, and we do. Above 85% congestion, Table 2 moves it into the second queue,
    which ToS 110 has filled.
  - The results follow from the assumed load, so none is judged. In the last rows the servers send 100, 80, 60 and
    40% of the link, and ToS 111 gains nothing from V-WFQ.
runs:
  - name: wfq
    set: [ports.*.scheduler=wfq, ports.*.queues.*.limit=1500 packets]
    observe: &times
      all: {type: interval}
      late: {type: interval, from: 90 s}
  - {name: v-wfq, observe: *times}
  - name: heavy-wfq
    set:
      - ports.*.scheduler=wfq
      - ports.*.queues.*.limit=1500 packets
      - &heavy
        for: {flow: [s1-u1, s2-u2, s3-u3, s4-u4, s1-u5, s2-u6, s3-u7, s4-u8], rate: [8, 6.4, 4.8, 3.2, 8, 6.4, 4.8, 3.2]}
        each: [flows.$flow.source.rate=$rate Mbps]
    observe: *times
  - {name: heavy, set: [*heavy], observe: *times}
figures:
  - for: {tos: ["111", "110", "101", "100"], dscp: [56, 48, 40, 32], claim: [less, less, more, more]}
    each:
      - for: {run: [wfq, v-wfq], name: [WFQ, V-WFQ]}
        each:
          - {name: "ToS $tos: delay under $name", unit: s, value: $run.all.dscp.$dscp.mean_delay / 1e9}
          - {name: "ToS $tos: throughput under $name", unit: Mbps, value: $run.all.dscp.$dscp.delivered_bytes * 8 / 120e6}
          - {name: "ToS $tos: loss under $name", unit: "%", value: 100 * $run.all.dscp.$dscp.dropped / $run.all.dscp.$dscp.offered}
      - name: "ToS $tos: delay, V-WFQ / WFQ (the thesis has $claim)"
        kind: direction
        value: v-wfq.all.dscp.$dscp.mean_delay / wfq.all.dscp.$dscp.mean_delay
  - for:
      w: [1, 2, 3, 4]
      a: [0.53, 0.82, 0.75, 0.76]
      b: [0.27, 0.10, 0.15, 0.09]
      c: [0.13, 0.05, 0.08, 0.04]
      d: [0.07, 0.03, 0.02, 0.01]
    name: WASD under W$w, V-WFQ / WFQ (the thesis has less)
    kind: direction
    value: >-
      ($a * v-wfq.all.dscp.56.mean_delay + $b * v-wfq.all.dscp.48.mean_delay
      + $c * v-wfq.all.dscp.40.mean_delay + $d * v-wfq.all.dscp.32.mean_delay)
      / ($a * wfq.all.dscp.56.mean_delay + $b * wfq.all.dscp.48.mean_delay
      + $c * wfq.all.dscp.40.mean_delay + $d * wfq.all.dscp.32.mean_delay)
  - {name: "ToS 111: most packets waiting under V-WFQ", value: v-wfq.ports.r0-r1.queues.tos111.occupancy.max_packets}
  - for: {run: [wfq, v-wfq], name: [WFQ, V-WFQ]}
    name: "ToS 111: delay in the last 30 s under $name"
    unit: s
    value: $run.late.dscp.56.mean_delay / 1e9
    published: 0
  - name: "Heavier load, ToS 111: delay, V-WFQ / WFQ"
    value: heavy.all.dscp.56.mean_delay / heavy-wfq.all.dscp.56.mean_delay
  - name: "Heavier load, ToS 111: loss under V-WFQ"
    unit: "%"
    value: 100 * heavy.all.dscp.56.dropped / heavy.all.dscp.56.offered
