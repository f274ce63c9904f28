# Q1 saves credit and then bursts at four times its reservation (Alborz, sections 4.2 and 5.1).
duration: 600 s
ports:
  link: {rate: 64 kbps, scheduler: virtual-clock}
flows:
  - name: q0
    path: [link]
    reserve: 4 pps
    quantum: 2048 B
    priority: 2
    limit: 500 packets
    source: {type: constant, rate: 4 pps, size: 1024 B, start: 20 s, stop: 555 s}
  - name: q1
    path: [link]
    reserve: 2 pps
    quantum: 1024 B
    priority: 1
    limit: 500 packets
    source:
      type: constant
      rate: 2 pps
      size: 1024 B
      start: 20 s
      stop: 455 s
      schedule: [{at: 142.5 s, rate: 0.5 pps}, {at: 392.5 s, rate: 8 pps}]
  - name: q2
    path: [link]
    reserve: 2 pps
    quantum: 1024 B
    priority: 0
    limit: 500 packets
    source: {type: self-similar, rate: 2 pps, size: 1024 B, hurst: 0.9, onset: 0.1 s, start: 5 s}
