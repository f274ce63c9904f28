# The 37 flows of Zhang 1990, section 3.2.2. Assumed: their places, which reserve 170 packets a second on every link.
# Ports l21, l32 and l43 lead back. The DSCP only labels a flow for the study: 10 x its hops + its rate class.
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
  l21: *link
  l32: *link
  l43: *link
flows:
  - {name: one-a-50, count: 1, path: [l12], dscp: 11, reserve: 50 pps,
     source: &at50 {type: train, rate: 50 pps, size: 250 B, length: 4, envelope: 5 s}}
  - {name: one-a-10, count: 1, path: [l12], dscp: 14, reserve: 10 pps,
     source: &at10 {type: train, rate: 10 pps, size: 250 B, length: 4, envelope: 5 s}}
  - {name: one-b-30, count: 1, path: [l34], dscp: 12, reserve: 30 pps,
     source: &at30 {type: train, rate: 30 pps, size: 250 B, length: 4, envelope: 5 s}}
  - {name: one-b-20, count: 1, path: [l34], dscp: 13, reserve: 20 pps,
     source: &at20 {type: train, rate: 20 pps, size: 250 B, length: 4, envelope: 5 s}}
  - {name: one-b-10, count: 1, path: [l34], dscp: 14, reserve: 10 pps, source: *at10}
  - {name: one-c-20, count: 1, path: [l21], dscp: 13, reserve: 20 pps, source: *at20}
  - {name: one-c-10, count: 4, path: [l21], dscp: 14, reserve: 10 pps, source: *at10}
  - {name: one-d-10, count: 5, path: [l43], dscp: 14, reserve: 10 pps, source: *at10}
  - {name: one-d-5, count: 2, path: [l43], dscp: 15, reserve: 5 pps,
     source: &at5 {type: train, rate: 5 pps, size: 250 B, length: 4, envelope: 5 s}}
  - {name: two-a-50, count: 1, path: [l23, l34], dscp: 21, reserve: 50 pps, source: *at50}
  - {name: two-a-10, count: 1, path: [l23, l34], dscp: 24, reserve: 10 pps, source: *at10}
  - {name: two-b-30, count: 1, path: [l12, l23], dscp: 22, reserve: 30 pps, source: *at30}
  - {name: two-b-20, count: 1, path: [l12, l23], dscp: 23, reserve: 20 pps, source: *at20}
  - {name: two-b-10, count: 1, path: [l12, l23], dscp: 24, reserve: 10 pps, source: *at10}
  - {name: two-c-20, count: 1, path: [l43, l32], dscp: 23, reserve: 20 pps, source: *at20}
  - {name: two-c-10, count: 4, path: [l43, l32], dscp: 24, reserve: 10 pps, source: *at10}
  - {name: two-d-10, count: 5, path: [l32, l21], dscp: 24, reserve: 10 pps, source: *at10}
  - {name: two-d-5, count: 2, path: [l32, l21], dscp: 25, reserve: 5 pps, source: *at5}
  - {name: three-a-50, count: 1, path: [l12, l23, l34], dscp: 31, reserve: 50 pps, source: *at50}
  - {name: three-b-30, count: 1, path: [l43, l32, l21], dscp: 32, reserve: 30 pps, source: *at30}
  - {name: three-b-20, count: 1, path: [l43, l32, l21], dscp: 33, reserve: 20 pps, source: *at20}
