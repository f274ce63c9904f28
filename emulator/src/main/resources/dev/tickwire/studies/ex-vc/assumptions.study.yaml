title: How far the delay ratio moves with each assumed parameter (Table 1, symmetrical)
scenario: backbone.yaml
replications: 3
notes:
  - Each row changes one thing, in a run of 22 s. The paper does not say how often its rates were regulated; its example
    is every 10th packet.
runs:
  - for: &changes
      run: [assumed, rto, window, bytes, handshake, stagger, access, tenth, hundredth]
      name:
        - As assumed
        - A least timeout of 1 s
        - An initial window of 4
        - Counting bytes
        - No handshake
        - Starts within 10 ms
        - 2 ms more on the way
        - Regulated at every 10th packet
        - Regulated at every 100th packet
      change:
        - seed=1
        - flows.*.source.min_rto=1 s
        - flows.*.source.initial_window=4
        - flows.*.source.congestion=newreno
        - flows.*.source.handshake=false
        - flows.*.source.stagger=10 ms
        - ports.backbone.delay=12 ms
        - "ports.backbone.scheduler={type: ex-vc, regulate_every: 10}"
        - "ports.backbone.scheduler={type: ex-vc, regulate_every: 100}"
    name: $run
    set: [duration=22 s, flows.af1.count=80, flows.af2.count=60, flows.af3.count=40, flows.af4.count=20, $change]
figures:
  - for: *changes
    name: "$name: delay of AF1 / AF4"
    value: $run.ports.backbone.queues.af1.queueing_delay.mean / $run.ports.backbone.queues.af4.queueing_delay.mean
    published: 119.8 / 34.6
