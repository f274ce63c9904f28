title: The Markov chain's steady state (section 3.4c)
model: chain.yaml
assumed:
  - The congested service rates are 23 and 22. Π(2,1) and Π(2,2) allow no other whole numbers, so those two are fitted, and
    the other six printed values are a test.
notes:
  - The thesis leaves out Π(1,1). The value here is what the other eight leave of 1.
runs:
  - {name: chain}
controls:
  - {name: WFQ, set: ["queues.high.service_rate=[20 pps, 20 pps]", "queues.low.service_rate=[25 pps, 25 pps]"]}
figures:
  - for:
      i: [0, 1, 2, 3, 5, 6]
      state: ["0,0", "0,1", "0,2", "1,0", "1,2", "2,0"]
      p: [.2928, .1788, .1126, .1425, .0548, .0661]
    name: Π($state)
    kind: worked-example
    value: chain.schedulers.v-wfq.states.$i
    published: $p
    plus_minus: 0.00005
    control: WFQ
  - for: {i: [7, 8], state: ["2,1", "2,2"], p: [.0403, .0256]}
    name: Π($state)
    kind: worked-example
    value: chain.schedulers.v-wfq.states.$i
    published: $p
    plus_minus: 0.00005
    fitted: congested rates
  - {name: "Π(1,1)", kind: worked-example, value: chain.schedulers.v-wfq.states.4, published: .0865}
