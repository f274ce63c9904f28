# 200 TCP flows in four classes over an ATM backbone (Tufail, Jennes and Leduc, section 3.1).
duration: 102 s
warmup: 2 s
ports:
  backbone:
    rate: 50 Mbps
    delay: 10 ms
    framing: atm-aal5
    buffer: 20000 cells
    buffer_cell: 48 B
    dropper: {type: red, min_th: 4000 cells, max_th: 9500 cells, max_p: 0.02, weight: 0.002}
    scheduler: ex-vc
    queues:
      - {name: af1, match: {dscp: af11}, weight: 1}
      - {name: af2, match: {dscp: af21}, weight: 2}
      - {name: af3, match: {dscp: af31}, weight: 3}
      - {name: af4, match: {dscp: af41}, weight: 4}
flows:
  - name: af1
    count: 50
    path: [backbone]
    dscp: af11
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
  - {name: af2, count: 50, path: [backbone], dscp: af21, source: *tcp}
  - {name: af3, count: 50, path: [backbone], dscp: af31, source: *tcp}
  - {name: af4, count: 50, path: [backbone], dscp: af41, source: *tcp}
