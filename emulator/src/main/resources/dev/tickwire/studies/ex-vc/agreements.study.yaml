title: Service agreements, with GCRA and DI-RO (Table 3)
scenario: backbone.yaml
replications: 3
assumed:
  - A marker's tolerance is 100 ms, about one round trip. Agreements and throughput count whole cells, of which a
    packet of 1,500 B takes 32, or 1,696 B.
notes:
  - The agreements are close to what Ex-VC gives by itself. With no markers, six of the twelve throughputs still agree.
  - The symmetrical AF1 and AF4 agree narrowly, and depend on the markers' tolerance, which the paper does not give.
  - Out-of-profile loss is read as those drops over all of a class's packets. One RED drops every class's marked
    packets with the same chance, so no other reading could grow with the excess.
runs:
  - for: &loadings
      loading: [symmetrical, equal, asymmetrical]
      counts: [[80, 60, 40, 20], [50, 50, 50, 50], [20, 40, 60, 80]]
      rates: [[6.9, 11.4, 14.5, 15.5], [5.4, 10.2, 14.4, 18.6], [4.4, 9.6, 14.8, 20.2]]
      goodputs: [[5.7, 10.1, 13.5, 15.1], [4.7, 9.2, 13.2, 17.2], [4.2, 8.8, 13.3, 17.9]]
      losses: [[13.1, 8.5, 5.5, 2.9], [9.4, 7.6, 6.4, 5.9], [4.5, 6.7, 7.3, 7.9]]
      # The classes with the most and the least excess in the paper, and the ratio of their losses.
      most: [1, 1, 4]
      least: [4, 4, 1]
      ratio: [2.9 / 13.1, 5.9 / 9.4, 4.5 / 7.9]
    name: $loading
    set:
      - ports.backbone.dropper.type=di-ro
      - ports.backbone.dropper.min_th=1000 cells
      - ports.backbone.dropper.max_th=7000 cells
      # An agreement of 5 Mbps in cells is 5 x 48/53 Mbps of their payload.
      - for: {i: [1, 2, 3, 4], count: $counts, payload: [240/53, 480/53, 720/53, 960/53]}
        each:
          - flows.af$i.count=$count
          - "flows.af$i.policer={type: gcra, rate: $payload Mbps, cell: 48 B, exceed: mark, shared: true}"
          - flows.af$i.policer.tolerance=100 ms
controls:
  - {name: no markers, set: [flows.*.policer=null, ports.backbone.dropper.type=red]}
  - name: agreements reversed
    set: [{for: {i: [4, 3, 2, 1], payload: [240, 480, 720, 960]}, each: [flows.af$i.policer.rate=$payload/53 Mbps]}]
figures:
  - for: *loadings
    each:
      - for: {i: [1, 2, 3, 4], rate: $rates}
        name: "$loading: throughput of AF$i"
        unit: Mbps
        value: $loading.flows.af$i.carried_bps * 1696 / 1500 / 1e6
        published: $rate
        within: 20%
        control: agreements reversed
      - for: {i: [1, 2, 3, 4], goodput: $goodputs}
        name: "$loading: goodput of AF$i"
        unit: Mbps
        value: $loading.flows.af$i.goodput_bytes * 8 / 100 / 1e6
        published: $goodput
      - for: {i: [1, 2, 3, 4], loss: $losses}
        name: "$loading: out-of-profile loss of AF$i"
        unit: "%"
        value: 100 * $loading.flows.af$i.loss
        published: $loss
      - {name: "$loading: in-profile packets lost", value: $loading.ports.backbone.green_dropped, take: max, published: 0}
      - name: "$loading: loss of AF$least / AF$most"
        value: $loading.flows.af$least.loss / $loading.flows.af$most.loss
        published: $ratio
        below: 0.9
        control: no markers
