title: Shares of an overloaded port (Table 4.5)
scenario: fairness.yaml
replications: 3
notes:
  - Without WBFA the shares are judged against the reservations. With it they are shown against Table 4.5b, since the
    split inside the aggregate depends on the drain and on the overload.
runs:
  - for: &cases
      first: [0.4, 0.6, 0.8]
      other: [0.3, 0.2, 0.1]
      served: [[9709, 7794, 7497], [14601, 5461, 4938], [19624, 2893, 2483]]
    each:
      - name: plain-$first
        set:
          - &others flows.*.reserve=$other B/cycle
          - &first flows.f1.reserve=$first B/cycle
          - flows.*.path=out
          - aggregators=null
      - {name: wbfa-$first, set: [*others, *first]}
controls:
  - {name: FIFO, set: [ports.out.scheduler=fifo]}
figures:
  - for: *cases
    each:
      - for: {f: [1, 2, 3], share: [$first, $other, $other]}
        name: "R1 = $first: F$f without WBFA"
        unit: "%"
        value: 100 * plain-$first.flows.f$f.delivered / plain-$first.total.delivered
        published: 100 * $share
        plus_minus: 2
        kind: theory
        control: FIFO
      - for: {f: [1, 2, 3], packets: $served}
        name: "R1 = $first: F$f with WBFA"
        unit: "%"
        value: 100 * wbfa-$first.flows.f$f.delivered / wbfa-$first.total.delivered
        published: 100 * $packets / 25000
