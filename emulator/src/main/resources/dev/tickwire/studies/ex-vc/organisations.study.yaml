title: Two organisations share 50/50 and 25/75 (Tables 4 and 5)
scenario: organisations.yaml
replications: 3
notes:
  - Each of the last rows changes one assumed parameter of the 25/75 run, and lasts 12 s.
runs:
  - {name: even}
  - name: uneven
    set:
      - &uneven
        for: {i: [1, 2, 3, 4], a: [120, 240, 360, 480], b: [360, 720, 1080, 1440]}
        each: [flows.a$i.policer.rate=$a/53 Mbps, flows.b$i.policer.rate=$b/53 Mbps]
  - for: &changes
      run: [tight, tighter, loose, rto, window, bytes, handshake]
      name:
        - a marker's tolerance of 10 ms
        - a marker's tolerance of 1 ms
        - a marker's tolerance of 1 s
        - a least timeout of 1 s
        - an initial window of 4
        - counting bytes
        - no handshake
      change:
        - flows.*.policer.tolerance=10 ms
        - flows.*.policer.tolerance=1 ms
        - flows.*.policer.tolerance=1 s
        - flows.*.source.min_rto=1 s
        - flows.*.source.initial_window=4
        - flows.*.source.congestion=newreno
        - flows.*.source.handshake=false
    name: $run
    set: [*uneven, duration=12 s, $change]
controls:
  - {name: 25/75, set: [*uneven]}
  - {name: no markers, set: [flows.*.policer=null]}
figures:
  - for: {i: [1, 2, 3, 4], ratio: [4.4 / 4.4, 9.7 / 9.7, 14.2 / 13.9, 18.5 / 19.2]}
    name: "50/50: throughput of AF$i, B / A"
    value: even.flows.b$i.carried_bps / even.flows.a$i.carried_bps
    published: $ratio
    at_least: 10/11
    at_most: 1.1
    control: 25/75
  - for: {i: [1, 2, 3, 4], ratio: [5.7 / 2.9, 13.0 / 6.3, 19.1 / 9.5, 24.5 / 13.0]}
    name: "25/75: throughput of AF$i, B / A"
    value: uneven.flows.b$i.carried_bps / uneven.flows.a$i.carried_bps
    published: $ratio
    within: 20%
    control: no markers
  - for: *changes
    name: "25/75 with $name: throughput, B / A"
    value: >-
      ($run.flows.b1.carried_bps + $run.flows.b2.carried_bps + $run.flows.b3.carried_bps + $run.flows.b4.carried_bps)
      / ($run.flows.a1.carried_bps + $run.flows.a2.carried_bps + $run.flows.a3.carried_bps + $run.flows.a4.carried_bps)
    published: (5.7 + 13.0 + 19.1 + 24.5) / (2.9 + 6.3 + 9.5 + 13.0)
causes:
  - of: [{for: {i: [1, 2, 3, 4]}, each: ["25/75: throughput of AF$i, B / A"]}]
    why: >-
      Ours is close to the agreements' 3. The paper blames its 2 on markers that mark long bursts, and does not give their
      tolerance. The ratio is near 2 only with a tolerance of a millisecond or a few, which would be a fit.
