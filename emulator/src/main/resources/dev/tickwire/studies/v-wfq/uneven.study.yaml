title: Experiment II, with one ToS and then uneven mixtures (Table 6)
scenario: uneven.yaml
replications: 3
assumed:
  - The rates and WFQ's queues are those of Experiment I.
notes:
  - The results follow from the assumed load, so none is judged. At this load we do not reproduce the thesis's gain for
    ToS 111, its lower WASD, or its equal delays for a ToS that is alone.
  - A ToS that is alone still overloads the link, and Table 2 moves it on as its queue fills. So it holds more than one
    queue's 1,500 packets, and waits longer. Pinned to one queue, in the last rows, it waits as under WFQ.
runs:
  - name: wfq
    set: [ports.*.scheduler=wfq, ports.*.queues.*.limit=1500 packets]
    observe: &times
      all: {type: interval}
      t1: {type: interval, until: 20 s}
      t2: {type: interval, from: 20 s, until: 40 s}
      t3: {type: interval, from: 40 s, until: 60 s}
      t4: {type: interval, from: 60 s, until: 80 s}
  - {name: v-wfq, observe: *times}
  # Each ToS stays in the queue that Table 2 gives it at full congestion.
  - name: pinned
    set:
      - >-
        ports.*.scheduler.table=[{precedence: 7, queues: [2, 2, 2, 2]}, {precedence: 6, queues: [3, 3, 3, 3]},
        {precedence: 5, queues: [5, 5, 5, 5]}, {precedence: 4, queues: [6, 6, 6, 6]}]
    observe: *times
figures:
  - for: {tos: ["111", "110", "101", "100"], dscp: [56, 48, 40, 32], claim: [less, less, more, more]}
    each:
      - for: {run: [wfq, v-wfq], name: [WFQ, V-WFQ]}
        each:
          - {name: "ToS $tos: delay under $name", unit: s, value: $run.all.dscp.$dscp.mean_delay / 1e9}
          - {name: "ToS $tos: throughput under $name", unit: Mbps, value: $run.all.dscp.$dscp.delivered_bytes * 8 / 200e6}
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
  - for: &alone {t: [1, 2, 3, 4], tos: ["111", "110", "101", "100"], dscp: [56, 48, 40, 32]}
    name: "ToS $tos alone: delay, V-WFQ / WFQ"
    value: v-wfq.t$t.dscp.$dscp.mean_delay / wfq.t$t.dscp.$dscp.mean_delay
    published: 1
    kind: direction
  - for: {run: [wfq, v-wfq], name: [WFQ, V-WFQ]}
    name: "ToS 111: most packets waiting under $name"
    value: $run.ports.r0-r1.queues.tos111.occupancy.max_packets
  - for: *alone
    name: "ToS $tos alone and pinned to one queue: delay / WFQ's"
    value: pinned.t$t.dscp.$dscp.mean_delay / wfq.t$t.dscp.$dscp.mean_delay
  - name: "ToS 111, pinned to one queue: delay / WFQ's"
    value: pinned.all.dscp.56.mean_delay / wfq.all.dscp.56.mean_delay
