title: One WF²Q+ port (Table 3.7)
scenario: one-scheduler.yaml
replications: 5
assumed:
  - For bound 3.26, a Poisson flow's σ is the largest burst above its reserved rate in the same run.
notes:
  - The printed Poisson means cannot be right, so they are shown, and Pollaczek-Khinchine is judged instead. It is
    ρ·E[L²] / (2·E[L]·(1 − ρ)), with E[L] = 10.04 and E[L²] = 200 for these whole sizes.
  - The bursty flows pass the thesis's shaper, and their delay counts from there. Its rate of 0.1875 B/cycle is below
    the last two loads, so the port then sees 75%.
  - The mean wait is the same under any scheduler, and FIFO too meets the bound among flows that all behave. So the bound
    is also judged in a flood, a run of our own in which three of the four flows send at twice their reservations.
runs:
  - for: &loads
      load: [40, 60, 80, 96]
      rate: [0.1, 0.15, 0.2, 0.24]
      # The nearer to saturation, the more slowly the mean settles.
      packets: [25000, 50000, 200000, 2000000]
      poisson: [3.65, 6.08, 9.32, 18.75]
      bursty: [7.67, 17.63, 18.01, 20.64]
    each:
      - name: poisson$load
        set: [flows.f.source.rate=$rate B/cycle, packets=$packets]
        observe: {sigma: {type: burstiness, flow: f, port: out, rate: 0.25 B/cycle}}
      - name: bursty$load
        set:
          - "flows.f.source={type: bursty, rate: $rate B/cycle, size: 10 B, burst: 20 B}"
          - "flows.f.shaper={type: token-bucket, rate: 0.1875 B/cycle, burst: 400 B}"
  - name: flood
    set:
      - >-
        flows=[{name: f, path: [out], reserve: 0.25 B/cycle, shaper: {type: token-bucket, rate: 0.1875 B/cycle, burst: 400 B},
        source: {type: bursty, rate: 0.24 B/cycle, size: 10 B, burst: 20 B}},
        {name: flood, count: 3, path: [out], reserve: 0.25 B/cycle, source: {type: poisson, rate: 0.5 B/cycle, size: 10 B}}]
controls:
  - {name: FIFO, set: [ports.out.scheduler=fifo]}
  - {name: one size, set: [flows.f.source.size=10 B]}
figures:
  - for: *loads
    each:
      - name: "Poisson $load%: mean wait, against theory"
        unit: cycles
        value: poisson$load.ports.out.queues.f.queueing_delay.mean
        published: $load * 200 / (2 * 10.04 * (100 - $load))
        within: 10%
        kind: theory
        control: one size
      - name: "Poisson $load%: mean wait, as printed"
        unit: cycles
        value: poisson$load.ports.out.queues.f.queueing_delay.mean
        published: $poisson
  - for: *loads
    name: "Bursty $load%: mean wait"
    unit: cycles
    value: bursty$load.ports.out.queues.f.queueing_delay.mean
    published: $bursty
  - name: "Worst delay / bound 3.26, in any run or in a flood"
    kind: bound
    value: >-
      max(poisson40.total.delay.max / ((poisson40.sigma.bytes + 100) / 0.25 + 100),
      poisson60.total.delay.max / ((poisson60.sigma.bytes + 100) / 0.25 + 100),
      poisson80.total.delay.max / ((poisson80.sigma.bytes + 100) / 0.25 + 100),
      poisson96.total.delay.max / ((poisson96.sigma.bytes + 100) / 0.25 + 100),
      bursty40.flows.f.max_delay_after_shaper / bursty40.flows.f.delay_bound,
      bursty60.flows.f.max_delay_after_shaper / bursty60.flows.f.delay_bound,
      bursty80.flows.f.max_delay_after_shaper / bursty80.flows.f.delay_bound,
      bursty96.flows.f.max_delay_after_shaper / bursty96.flows.f.delay_bound,
      flood.flows.f.max_delay_after_shaper / ((400 + 10) / 0.25 + 10))
    take: max
    at_most: 1
    control: FIFO
