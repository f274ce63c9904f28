title: Constant, Poisson and train sources (section 3.2.4)
scenario: patterns.yaml
replications: 10
notes:
  - The paper's table of deviations is illegible in our copy, so only their order is judged.
  - An order counts from a ratio of 1.1. Constant sources wait less under FIFO too, so theirs counts from 1.5.
runs:
  - {name: mix, observe: {all: {type: interval}}}
controls:
  - {name: FIFO, set: [ports.*.scheduler=fifo]}
figures:
  - for: {h: [1, 2, 3], constant: [1.76, 4.50, 5.57], poisson: [4.55, 8.37, 11.40], train: [6.49, 10.47, 15.25]}
    each:
      - for: {kind: [1, 2, 3], name: [constant, Poisson, train], delay: [$constant, $poisson, $train]}
        name: "$h-hop, $name: queueing delay"
        unit: ms
        value: mix.all.dscp.$h$kind.mean_delay / 1e6 - 10 * $h
        published: $delay
      - name: "$h-hop: delay, Poisson / constant"
        value: (mix.all.dscp.$h2.mean_delay - 1e7 * $h) / (mix.all.dscp.$h1.mean_delay - 1e7 * $h)
        published: $poisson / $constant
        above: 1.5
        control: FIFO
      - name: "$h-hop: delay, train / Poisson"
        value: (mix.all.dscp.$h3.mean_delay - 1e7 * $h) / (mix.all.dscp.$h2.mean_delay - 1e7 * $h)
        published: $train / $poisson
        above: 1.1
        fitted: train length and interval
      - name: "$h-hop: deviation of delay, train / Poisson"
        value: mix.all.dscp.$h3.delay_stddev / mix.all.dscp.$h2.delay_stddev
        above: 1.1
        control: FIFO
