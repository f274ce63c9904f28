# Test One less its last four flows, with three kinds of source (Zhang 1990, section 3.2.4), in one direction.
# The DSCP only labels a flow for the study: 10 x its hops + 1 for constant, 2 for Poisson or 3 for trains.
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
  - {name: one-a-constant, count: 2, path: [l12], dscp: 11, reserve: 10 pps,
     source: &constant {type: constant, rate: 10 pps, size: 250 B, phase: random}}
  - {name: one-a-poisson, count: 2, path: [l12], dscp: 12, reserve: 10 pps,
     source: &poisson {type: poisson, rate: 10 pps, size: 250 B, envelope: 5 s}}
  - {name: one-a-train, count: 2, path: [l12], dscp: 13, reserve: 10 pps,
     source: &train {type: train, rate: 10 pps, size: 250 B, length: 4, envelope: 5 s}}
  - {name: one-b-constant, count: 2, path: [l34], dscp: 11, reserve: 10 pps, source: *constant}
  - {name: one-b-poisson, count: 2, path: [l34], dscp: 12, reserve: 10 pps, source: *poisson}
  - {name: one-b-train, count: 2, path: [l34], dscp: 13, reserve: 10 pps, source: *train}
  - {name: two-a-constant, count: 2, path: [l12, l23], dscp: 21, reserve: 10 pps, source: *constant}
  - {name: two-a-poisson, count: 2, path: [l12, l23], dscp: 22, reserve: 10 pps, source: *poisson}
  - {name: two-a-train, count: 2, path: [l12, l23], dscp: 23, reserve: 10 pps, source: *train}
  - {name: two-b-constant, count: 2, path: [l23, l34], dscp: 21, reserve: 10 pps, source: *constant}
  - {name: two-b-poisson, count: 2, path: [l23, l34], dscp: 22, reserve: 10 pps, source: *poisson}
  - {name: two-b-train, count: 2, path: [l23, l34], dscp: 23, reserve: 10 pps, source: *train}
  - {name: three-constant, count: 1, path: [l12, l23, l34], dscp: 31, reserve: 10 pps, source: *constant}
  - {name: three-poisson, count: 1, path: [l12, l23, l34], dscp: 32, reserve: 10 pps, source: *poisson}
  - {name: three-train, count: 2, path: [l12, l23, l34], dscp: 33, reserve: 10 pps, source: *train}
