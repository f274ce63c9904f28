title: HTTP, FTP, voice and video over a T1 (section 5.2)
scenario: applications.yaml
replications: 5
assumed:
  - A pixel has 9 bits, and a frame is cut into packets of 1,330 B. Section 5.2.1 measures 140 of 1,325 B a second.
  - Voice never pauses, which gives the 100 packets of 37 B a second that section 5.2.1 measures.
  - A run lasts 10 minutes.
notes:
  - Each claim of sections 5.2.1 to 5.2.3 has a row. We read "similar" as within 20%, and "much lower" as by more than that.
runs:
  - for: &all {run: [VC, WFQ, CQ, PQ], scheduler: [virtual-clock, wfq, custom, priority]}
    name: $run
    set: [ports.*.scheduler=$scheduler]
controls:
  - {name: FIFO, set: [ports.*.scheduler=fifo]}
  - {name: FIFO for VC, runs: [VC], set: [ports.*.scheduler=fifo]}
  - {name: short queues for VC, runs: [VC], set: [ports.*.queues.video.limit=250 packets]}
figures:
  - for: *all
    each:
      - {name: "$run: pages loaded", value: $run.flows.http.transfers}
      - {name: "$run: page time", unit: s, value: $run.flows.http.page_time_mean / 1e9, optional: true}
      - {name: "$run: download time", unit: s, value: $run.flows.get.download_time_mean / 1e9}
      - for: {flow: [voice, video]}
        each:
          - {name: "$run: $flow delay", unit: ms, value: $run.flows.$flow.delay.mean / 1e6}
          - {name: "$run: $flow jitter", unit: ms, value: $run.flows.$flow.jitter / 1e6}
  - name: "Page time, WFQ / VC"
    kind: direction
    value: WFQ.flows.http.page_time_mean / VC.flows.http.page_time_mean
    optional: true
    below: 1
  - name: "Download time, VC / WFQ"
    kind: direction
    value: VC.flows.get.download_time_mean / WFQ.flows.get.download_time_mean
    below: 1
    control: FIFO
  - name: "Voice delay, VC / WFQ"
    kind: direction
    value: VC.flows.voice.delay.mean / WFQ.flows.voice.delay.mean
    published: 1
    within: 20%
    control: FIFO for VC
  - name: "Voice jitter, VC / WFQ"
    kind: direction
    value: VC.flows.voice.jitter / WFQ.flows.voice.jitter
    below: 0.8
  - name: "Voice jitter under VC and WFQ, in ms"
    kind: direction
    value: min(VC.flows.voice.jitter, WFQ.flows.voice.jitter) / 1e6
    above: 225
  - name: "Video delay, VC / WFQ"
    kind: direction
    value: VC.flows.video.delay.mean / WFQ.flows.video.delay.mean
    published: 1
    within: 20%
    control: short queues for VC
  - name: "Page time, VC / CQ"
    kind: direction
    value: VC.flows.http.page_time_mean / CQ.flows.http.page_time_mean
    published: 1
    within: 20%
    control: FIFO for VC
  - name: "Download time, VC / CQ"
    kind: direction
    value: VC.flows.get.download_time_mean / CQ.flows.get.download_time_mean
    below: 1
  - name: "Voice delay, VC / CQ"
    kind: direction
    value: VC.flows.voice.delay.mean / CQ.flows.voice.delay.mean
    below: 1
    control: FIFO for VC
  - name: "Voice jitter, VC / CQ"
    kind: direction
    value: VC.flows.voice.jitter / CQ.flows.voice.jitter
    below: 1
    control: FIFO
  - name: "Video delay, CQ / VC"
    kind: direction
    value: CQ.flows.video.delay.mean / VC.flows.video.delay.mean
    published: 0.5
    within: 20%
  - name: "Pages loaded under PQ"
    kind: direction
    value: PQ.flows.http.transfers
    take: max
    published: 0
    at_most: 0
    control: FIFO
  - {name: Download time under PQ, unit: s, value: PQ.flows.get.download_time_mean / 1e9, published: 0.55, within: 20%}
  - name: "Download time, PQ / the next best"
    kind: direction
    value: >-
      PQ.flows.get.download_time_mean
      / min(VC.flows.get.download_time_mean, WFQ.flows.get.download_time_mean, CQ.flows.get.download_time_mean)
    below: 1
    control: FIFO
  - name: "Voice delay, PQ / VC"
    kind: direction
    value: PQ.flows.voice.delay.mean / VC.flows.voice.delay.mean
    published: 1
    within: 20%
    control: FIFO for VC
  - name: "Voice jitter, PQ / VC"
    kind: direction
    value: PQ.flows.voice.jitter / VC.flows.voice.jitter
    above: 1
    control: FIFO
  - name: "Video delay, PQ / VC"
    kind: direction
    value: PQ.flows.video.delay.mean / VC.flows.video.delay.mean
    published: 1
    within: 20%
    control: short queues for VC
causes:
  - of: ["Page time, WFQ / VC"]
    why: >-
      HTTP's weight of 0.02 gives it 39 B a second of a full link, and a page has about 25,000 B. No page loads in the run.
      The weight comes from packets that average 154 B, so the thesis's pages seem far smaller than its Table 5.2 says.
  - of: ["Voice jitter, VC / WFQ", "Voice jitter under VC and WFQ, in ms"]
    why: >-
      Voice keeps within its share under both, so it waits only for the packet that is being sent. Not reproduced; what
      delayed the thesis's voice is not known.
  - of: ["Download time, VC / CQ", "Video delay, CQ / VC"]
    why: Not reproduced, and the cause is not known.
  - of: ["Voice delay, PQ / VC"]
    why: Under PQ, voice also waits for the bursts of FTP, which is above it.
  - of: [Download time under PQ]
    why: >-
      The file alone needs 0.27 s of the link. Our FTP has no control connection, and its hosts take no time; we have not
      confirmed that these make up the rest.
