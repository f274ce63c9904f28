title: The slopes of VC and auxVC against time (Figures 4.7 and 4.8)
scenario: burst.yaml
replications: 3
assumed:
  - The average interval is longer than the run, since the thesis's VC falls behind the time for 250 s.
notes:
  - The thesis gives VC's slope as the flow's rate over its reservation. In Q1's lull auxVC keeps up with the time instead.
  - Q2 is left out. Its slope is its rate in that run, which our self-similar source does not hold for 10 minutes.
runs:
  - name: vc
    set: ["ports.link.scheduler={type: virtual-clock, average_interval: 1000 s}", flows.*.source.on_warning=ignore]
    observe:
      q0: {type: slopes, flow: q0, port: link}
      steady: {type: slopes, flow: q1, port: link, until: 142.5 s}
      lull: {type: slopes, flow: q1, port: link, from: 142.5 s, until: 392.5 s}
      burst: {type: slopes, flow: q1, port: link, from: 392.5 s}
controls:
  - {name: FIFO, set: [ports.link.scheduler=fifo]}
figures:
  - for:
      clock: [VC, auxVC]
      tag: [start_tag, finish_tag]
      slopes: [[1, 1, 0.25, 4], [1, 1, 1, 4]]
    each:
      - for: {part: [q0, steady, lull, burst], name: [Q0, Q1 at first, Q1 in its lull, Q1 in its burst], slope: $slopes}
        name: "$clock of $name"
        kind: theory
        value: vc.$part.$tag
        published: $slope
        within: 1%
        control: FIFO
