meta:
  id: cd_time
  title: CD time in BCD
doc: Minutes, seconds and frames, each as two decimal digits. A second has 75 frames, or sectors.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
seq:
  - {id: minute, type: u1}
  - {id: second, type: u1}
  - {id: frame, type: u1}
instances:
  frames:
    value: >-
      ((minute - (minute >> 4) * 6) * 60 + second - (second >> 4) * 6) * 75 + frame - (frame >> 4) * 6
  sector: {value: frames - 150, doc: 'As an address, where sector 0 is 00:02:00.'}
