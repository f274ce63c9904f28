title: Aggregation delay against wmax (section 4.3.4)
scenario: window.yaml
replications: 5
notes:
  - W is the thesis's optimum, Lmax/(R.f·R.h). The least window that passes every packet is Lmax/R.
  - The plots are lost. We take the knee to be where the delay has fallen to a tenth of that at the least window, and
    "beside W" to be from 2W/3 to 3W/2. So the delay must be above that tenth at the one, and below it at the other.
runs:
  - for: &cases
      case: [1, 2, 3, 4, 5]
      load: [0.45, 0.3, 0.2, 0.45, 0.45]
      share: [0.5, 0.5, 0.5, 0.4, 0.3]
      windows:
        - [200, 267, 600]
        - [200, 267, 600]
        - [200, 267, 600]
        - [250, 417, 938]
        - [334, 741, 1667]
    each:
      - for: {at: [least, before, after], wmax: $windows}
        name: c$case-$at
        set: [aggregators.pair.wmax=$wmax, flows.f.reserve=$share B/cycle, flows.f.source.rate=$load B/cycle]
controls:
  - {name: one window, set: [aggregators.pair.wmax=334]}
  - name: a wide window
    runs: [c1-before, c2-before, c3-before, c4-before, c5-before]
    set: [aggregators.pair.wmax=1111]
figures:
  - for: *cases
    each:
      - name: "Load $load, R $share: delay at the least window"
        unit: cycles
        value: c$case-least.flows.f.mean_aggregation_delay
      - name: "Load $load, R $share: at 2W/3 / at the least"
        value: c$case-before.flows.f.mean_aggregation_delay / c$case-least.flows.f.mean_aggregation_delay
        above: 0.1
        control: a wide window
      - name: "Load $load, R $share: at 3W/2 / at the least"
        value: c$case-after.flows.f.mean_aggregation_delay / c$case-least.flows.f.mean_aggregation_delay
        below: 0.1
        control: one window
causes:
  - of: [{for: *cases, each: ["Load $load, R $share: at 2W/3 / at the least"]}]
    why: Our knee lies at about 2W/3, on the edge of the range.
