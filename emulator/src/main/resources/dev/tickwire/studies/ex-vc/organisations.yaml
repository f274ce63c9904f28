# Two organisations share the backbone, with a GCRA marker on each class (Tufail, Jennes and Leduc, section 3.2.2).
# An agreement of 5 Mbps in cells is 5 x 48/53 Mbps of their payload. Assumed: the markers' tolerance.
duration: 102 s
warmup: 2 s
ports:
  backbone:
    rate: 100 Mbps
    delay: 10 ms
    framing: atm-aal5
    buffer: 20000 cells
    buffer_cell: 48 B
    dropper: {type: di-ro, min_th: 1000 cells, max_th: 7000 cells, max_p: 0.02, weight: 0.002}
    scheduler: ex-vc
    queues:
      - {name: af1, match: {dscp: af11}, weight: 1}
      - {name: af2, match: {dscp: af21}, weight: 2}
      - {name: af3, match: {dscp: af31}, weight: 3}
      - {name: af4, match: {dscp: af41}, weight: 4}
flows:
  - name: a1
    count: 10
    path: [backbone]
    dscp: af11
    policer: &marker {type: gcra, rate: 240/53 Mbps, cell: 48 B, tolerance: 100 ms, exceed: mark, shared: true}
    source: &tcp
      type: tcp
      file_size: 200 KB
      think: 0
      receive_window: 64 KiB
      delayed_ack: 200 ms
      # Assumed: a TCP of 1999, whose least timeout is two of the paper's 50 ms ticks.
      congestion: {type: newreno, byte_counting: false}
      initial_window: 1
      min_rto: 100 ms
      rto_floor: timeout
      window_validation: false
      handshake: true
      stagger: 1 s
  - name: a2
    count: 20
    path: [backbone]
    dscp: af21
    policer: {<<: *marker, rate: 480/53 Mbps}
    source: *tcp
  - name: a3
    count: 30
    path: [backbone]
    dscp: af31
    policer: {<<: *marker, rate: 720/53 Mbps}
    source: *tcp
  - name: a4
    count: 40
    path: [backbone]
    dscp: af41
    policer: {<<: *marker, rate: 960/53 Mbps}
    source: *tcp
  - name: b1
    count: 10
    path: [backbone]
    dscp: af11
    policer: {<<: *marker, rate: 240/53 Mbps}
    source: *tcp
  - name: b2
    count: 20
    path: [backbone]
    dscp: af21
    policer: {<<: *marker, rate: 480/53 Mbps}
    source: *tcp
  - name: b3
    count: 30
    path: [backbone]
    dscp: af31
    policer: {<<: *marker, rate: 720/53 Mbps}
    source: *tcp
  - name: b4
    count: 40
    path: [backbone]
    dscp: af41
    policer: {<<: *marker, rate: 960/53 Mbps}
    source: *tcp
