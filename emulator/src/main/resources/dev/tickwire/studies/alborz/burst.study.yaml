title: A burst under VirtualClock, WFQ, CQ and PQ (sections 4.2 and 5.1)
scenario: burst.yaml
replications: 40
assumed:
  - The self-similar source has an onset time of 0.6 s, the least that it can have at this rate.
    The thesis asks OPNET's generator for 0.1 s.
notes:
  - The reservations sum to 65.5 kbps, so 4:2:2 on this link is 3.906, 1.953 and 1.953 packets a second.
runs:
  - for: {run: [VC, WFQ, CQ, PQ], scheduler: [virtual-clock, wfq, custom, priority]}
    each:
      - name: $run
        set: [ports.link.scheduler=$scheduler]
        observe: &burst {burst: {type: interval, from: 392.5 s, until: 455 s}}
      - {name: $run-30, set: [ports.link.scheduler=$scheduler, flows.*.limit=30 packets]}
      - name: $run-steady
        set: [ports.link.scheduler=$scheduler, "flows.q2.source={type: constant, rate: 2 pps, size: 1024 B, start: 5 s}"]
        observe: *burst
  - {name: VC-late, set: [flows.q2.source.start=392.5 s], observe: *burst}
controls:
  - {name: FIFO, set: [ports.link.scheduler=fifo]}
figures:
  - for: {run: [VC, WFQ, CQ]}
    each:
      - for: &shares {q: [0, 1, 2], share: [4, 2, 2]}
        name: "$run: Q$q in the burst"
        unit: packets/s
        value: $run.burst.flows.q$q.delivered / 62.5
        published: $share * 64 / 65.536
        within: 5%
        control: FIFO
      - for: *shares
        name: "$run, with Q2 constant: Q$q in the burst"
        unit: packets/s
        value: $run-steady.burst.flows.q$q.delivered / 62.5
        published: $share * 64 / 65.536
        within: 5%
        control: FIFO
      - name: "$run, queues of 30: Q0 loses"
        kind: bound
        unit: "%"
        value: 100 * $run-30.flows.q0.loss
        take: max
        published: 0
        at_most: 0
        control: FIFO
      - for: {q: [1, 2]}
        name: "$run, queues of 30: Q$q loses"
        unit: "%"
        value: 100 * $run-30.flows.q$q.loss
  - name: "PQ: Q0, the low queue, in the burst"
    unit: packets/s
    value: PQ.burst.flows.q0.delivered / 62.5
    below: 0.1
    control: FIFO
  - {name: Q2 offers in the burst, unit: packets/s, value: VC.burst.flows.q2.offered / 62.5}
  - name: "VC, with Q2 silent until then: Q2 in the burst"
    unit: packets/s
    value: VC-late.burst.flows.q2.delivered / 62.5
causes:
  - of: [{for: {run: [WFQ, CQ]}, each: ["$run: Q1 in the burst", "$run: Q2 in the burst"]}]
    why: >-
      The self-similar source has long lulls, in which its queue is empty and Q1 takes its share. The thesis plots one
      run, in which Q2 had a backlog during the burst. With Q2 constant, all three schedulers give 4:2:2.
  - of: ["VC: Q1 in the burst", "VC: Q2 in the burst"]
    why: >-
      Q1 takes Q2's share in its lulls, and VirtualClock also charges Q2 for the spare capacity that it used earlier.
      Without that history, in the last row, Q2 gets about what it does under WFQ.
