title: Relative delay and equal loss under RED (Tables 1 and 2)
scenario: backbone.yaml
replications: 3
assumed:
  - TCP opens with a handshake and one segment, and its least timeout is 100 ms. Flows start within 1 s, the first 2 s
    are left out, and access links take no time. This holds for all three of this paper's studies.
notes:
  - Absolute delay, loss and goodput depend on the TCP stack, and are only shown.
runs:
  - for: &loadings
      loading: [symmetrical, equal, asymmetrical]
      counts: [[80, 60, 40, 20], [50, 50, 50, 50], [20, 40, 60, 80]]
      a: [119.8, 154.6, 201.2]
      b: [61.5, 77.7, 99.4]
      c: [42.6, 53.0, 66.7]
      d: [34.6, 40.5, 50.0]
      losses: [8.0 / 7.5, 7.8 / 7.5, 7.6 / 7.5]
      loss: [7.5, 7.6, 7.5]
      goodputs: [[0.17, 0.25, 0.26, 0.26], [0.15, 0.22, 0.24, 0.27], [0.12, 0.20, 0.23, 0.25]]
    name: $loading
    set:
      - {for: {i: [1, 2, 3, 4], count: $counts}, each: [flows.af$i.count=$count]}
controls:
  - {name: FIFO, set: [ports.backbone.scheduler=fifo]}
  - {name: a limit for each queue, set: [ports.backbone.dropper=null, ports.backbone.queues.*.limit=2375 cells]}
figures:
  - for: *loadings
    each:
      - for: {i: [1, 2, 3, 4], delay: [$a, $b, $c, $d]}
        name: "$loading: AF$i at the switch"
        unit: ms
        value: $loading.ports.backbone.queues.af$i.queueing_delay.mean / 1e6
        published: $delay
      - for: {i: [2, 3, 4], delay: [$b, $c, $d]}
        name: "$loading: delay of AF1 / AF$i"
        value: >-
          $loading.ports.backbone.queues.af1.queueing_delay.mean
          / $loading.ports.backbone.queues.af$i.queueing_delay.mean
        published: $a / $delay
        within: 15%
        control: FIFO
      - for: {i: [1, 2, 3, 4], count: $counts, goodput: $goodputs}
        name: "$loading: goodput of a workstation in AF$i"
        unit: Mbps
        value: $loading.flows.af$i.goodput_bytes * 8 / 100 / 1e6 / $count
        published: $goodput
      - {name: "$loading: loss of AF2", unit: "%", value: 100 * $loading.flows.af2.loss, published: $loss}
      - name: "$loading: highest loss / lowest"
        value: >-
          max($loading.flows.af1.loss, $loading.flows.af2.loss, $loading.flows.af3.loss, $loading.flows.af4.loss)
          / min($loading.flows.af1.loss, $loading.flows.af2.loss, $loading.flows.af3.loss, $loading.flows.af4.loss)
        published: $losses
        at_most: 1.15
        control: a limit for each queue
causes:
  - of: ["symmetrical: delay of AF1 / AF4"]
    why: >-
      Ours is the 4 that Ex-VC aims at, and nothing in the published algorithm pulls it lower. Of the parameters in
      `ex-vc/assumptions`, only a rare regulation does, which the paper does not mention. The cause is not known.
