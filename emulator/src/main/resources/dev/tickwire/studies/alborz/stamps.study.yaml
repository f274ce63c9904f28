title: VirtualClock's stamps (Tables 4.2 and 4.3)
scenario: stamps.yaml
notes:
  - VC and auxVC are equal throughout the tables, so each stamp is counted once. `alborz/clocks` tells them apart.
  - Row 8 of Table 4.3 prints a VC of 5.6 for 6.6.
  - Departures are not compared. The tables take 0.12 s for a packet that needs 0.128 s, and break ties both ways.
runs:
  - name: vc
    observe:
      q0: {type: stamps, flow: q0, port: link}
      q1: {type: stamps, flow: q1, port: link}
controls:
  - {name: round robin, set: [ports.link.scheduler=drr, flows.*.quantum=1024 B]}
figures:
  - for:
      q: [0, 1]
      stamps: [[5.2, 5.3, 5.4, 5.5, 5.6, 5.7, 5.8, 5.9, 6, 6.1], [5.2, 5.4, 5.6, 5.8, 6, 6.2, 6.4, 6.6, 6.8, 7]]
    each:
      - for: {n: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], stamp: $stamps}
        name: "Q$q packet $n: stamp"
        kind: worked-example
        unit: s
        value: vc.q$q.$n.finish_tag / 1e9
        published: $stamp
        plus_minus: 0
        control: round robin
  - name: Packets of Q0 for each of Q1
    kind: worked-example
    value: vc.flows.q0.delivered / vc.flows.q1.delivered
    published: 2
    within: 5%
    control: round robin
