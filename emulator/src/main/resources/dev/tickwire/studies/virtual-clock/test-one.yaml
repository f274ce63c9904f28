# Test One of Zhang 1990, section 3.2.1: 18 flows on each link of a line of four switches.
# The two directions share nothing, so this is one of them. Every sixth flow is listed apart, for section 3.2.3.
# The DSCP only labels a flow for the study: its hops, or 9 for the sixth flows when they misbehave.
duration: 600 s
ports:
  l12: &link
    rate: 400 kbps
    delay: 5 ms
    buffer: 100 packets
    dropper: {type: push-out, victim: longest-queue}
    # Assumed: the average interval, and the warnings before a flow is deleted.
    scheduler: {type: virtual-clock, average_interval: 5 s, demote_after: 3}
  l23: *link
  l34: *link
flows:
  - name: one-a
    count: 5
    path: [l12]
    dscp: 1
    reserve: 10 pps
    # Assumed: the length of a train.
    source: &train {type: train, rate: 10 pps, size: 250 B, length: 4, envelope: 5 s}
  - {name: one-a-sixth, path: [l12], dscp: 1, reserve: 10 pps, source: *train}
  - {name: one-b, count: 5, path: [l34], dscp: 1, reserve: 10 pps, source: *train}
  - {name: one-b-sixth, path: [l34], dscp: 1, reserve: 10 pps, source: *train}
  - {name: two-a, count: 5, path: [l12, l23], dscp: 2, reserve: 10 pps, source: *train}
  - {name: two-a-sixth, path: [l12, l23], dscp: 2, reserve: 10 pps, source: *train}
  - {name: two-b, count: 5, path: [l23, l34], dscp: 2, reserve: 10 pps, source: *train}
  - {name: two-b-sixth, path: [l23, l34], dscp: 2, reserve: 10 pps, source: *train}
  - {name: three, count: 5, path: [l12, l23, l34], dscp: 3, reserve: 10 pps, source: *train}
  - {name: three-sixth, path: [l12, l23, l34], dscp: 3, reserve: 10 pps, source: *train}
