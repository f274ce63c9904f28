# HTTP, FTP, voice and video share a T1 in both directions (Alborz, section 5.2). The reserves are for virtual-clock, the
# weights for wfq, the quanta for custom and the priorities for priority. The DSCP only names an application's queue.
duration: 600 s
ports:
  down: &t1
    rate: 1.544 Mbps
    scheduler: virtual-clock
    queues:
      - {name: http, match: {dscp: 1}, reserve: 0.3 pps, weight: 0.02, quantum: 154 B, priority: 3, limit: 500 packets}
      - {name: ftp, match: {dscp: 2}, reserve: 1.5 pps, weight: 0.58, quantum: 7020 B, priority: 0, limit: 500 packets}
      - {name: voice, match: {dscp: 3}, reserve: 110 pps, weight: 1.94, quantum: 14907 B, priority: 1, limit: 500 packets}
      - {name: video, match: {dscp: 4}, reserve: 140 pps, weight: 97.45, quantum: 719475 B, priority: 2, limit: 500 packets}
  up: *t1
flows:
  - name: http
    path: [down]
    return_path: [up]
    dscp: 1
    source:
      type: http
      page_size: 3000 B
      objects: 5
      object_size: {type: uniform, min: 3000 B, max: 6000 B}
      think: 60 s
  # A file is asked for every 30 s, and half of the commands are puts.
  - {name: get, path: [down], return_path: [up], dscp: 2, source: &ftp {type: ftp, file_size: 50000 B, think: 60 s}}
  - {name: put, path: [up], return_path: [down], dscp: 2, source: *ftp}
  - name: voice
    path: [down]
    dscp: 3
    source: &voice {type: voice, codec: g729, interval: 10 ms, header: 27 B, silence: 0}
  - {name: voice-up, path: [up], dscp: 3, source: *voice}
  # A frame has 128 x 240 pixels of 9 bits.
  - {name: video, path: [down], dscp: 4, source: &video {type: video, interval: 180 ms, frame_size: 34560 B, mtu: 1330 B}}
  - {name: video-up, path: [up], dscp: 4, source: *video}
