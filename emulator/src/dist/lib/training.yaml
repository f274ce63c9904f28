# The launcher runs this once, to learn which classes belong in its start-up archive.
duration: 100 us

ports:
  out:
    rate: 10 Gbps
    scheduler: wf2q+
    buffer: 100 packets

flows:
  - name: random
    count: 2
    path: [out]
    reserve: 3 Gbps
    source: {type: poisson, rate: 2 Gbps, size: 1000 B}
  - name: steady
    path: [out]
    reserve: 2 Gbps
    source: {type: constant, rate: 1 Gbps, size: 200 B}
  - name: routed
    from: r.0
    to: r.1
    dscp: ef
    source: {type: bursty, rate: 2 Gbps, size: imix}
  - {name: transfer, from: sender, to: r.1, via: [s], source: {type: tcp, file_size: 20 KB}}

hosts:
  sender: {at: s, rate: 10 Gbps}
links:
  - {between: [s, r.2], rate: 10 Gbps, delay: 1 us}
routers:
  s: {}
  r:
    ports: 3
    rate: 10 Gbps
    fabric: {type: voq, arbiter: islip, speedup: 2}
    egress:
      scheduler: drr
      queues: [{name: voice, match: {dscp: ef}, limit: 2 packets}, {name: rest}]
