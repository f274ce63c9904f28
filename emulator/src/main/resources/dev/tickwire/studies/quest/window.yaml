# Two Poisson flows enter one WBFA (Pehlivanlı 2015, section 4.3.4).
packets: 200000
ports:
  out: {rate: 1 B/cycle}
aggregators:
  pair: {type: wbfa, wmax: 400}
flows:
  - name: f
    count: 2
    path: [pair, out]
    reserve: 0.5 B/cycle
    source: {type: poisson, rate: 0.45 B/cycle, size: {type: exponential, mean: 10 B, max: 100 B}}
