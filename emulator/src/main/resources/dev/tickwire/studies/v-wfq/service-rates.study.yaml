title: Queue length and delay against the service rates (Figures 24 and 25)
model: chain.yaml
assumed:
  - The arrival rates and the threshold are those of section 3.4c. Congestion moves 0 to 9 packets a second from the
    low queue to the high one; 0 is WFQ.
notes:
  - The plots are lost, so only their direction is judged, at each step.
runs:
  - for: &shifts {shift: [0, 3, 6, 9], high: [20, 23, 26, 29], low: [25, 22, 19, 16]}
    name: by$shift
    set:
      - queues.*.limit=10 packets
      - "queues.high.service_rate=[20 pps, $high pps]"
      - "queues.low.service_rate=[25 pps, $low pps]"
controls:
  - {name: WFQ, set: ["queues.high.service_rate=[20 pps, 20 pps]", "queues.low.service_rate=[25 pps, 25 pps]"]}
figures:
  - for: {what: [length, delay], field: [mean_length, mean_delay_seconds], unit: [packets, s]}
    each:
      - for: {queue: [high, low]}
        each:
          - for: *shifts
            name: "Rates $high and $low: $what of the $queue queue"
            unit: $unit
            value: by$shift.schedulers.v-wfq.queues.$queue.$field
      - name: "High queue: $what after a step / before, at most"
        value: >-
          max(by3.schedulers.v-wfq.queues.high.$field / by0.schedulers.v-wfq.queues.high.$field,
          by6.schedulers.v-wfq.queues.high.$field / by3.schedulers.v-wfq.queues.high.$field,
          by9.schedulers.v-wfq.queues.high.$field / by6.schedulers.v-wfq.queues.high.$field)
        below: 1
        control: WFQ
      - name: "Low queue: $what after a step / before, at least"
        value: >-
          min(by3.schedulers.v-wfq.queues.low.$field / by0.schedulers.v-wfq.queues.low.$field,
          by6.schedulers.v-wfq.queues.low.$field / by3.schedulers.v-wfq.queues.low.$field,
          by9.schedulers.v-wfq.queues.low.$field / by6.schedulers.v-wfq.queues.low.$field)
        above: 1
        control: WFQ
