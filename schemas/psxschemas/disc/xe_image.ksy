meta:
  id: xe_image
  title: Xe emulator image
  endian: le
  bit-endian: be
doc: |
  A table of tracks, then sectors of 2352 + 96 bytes from 00:00:00 on. The only description of the table
  contradicts itself. It is read here as a list of control bytes and binary times, with the lead-out last.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: spec
  detect:
    require: >-
      reserved == 0 and first_track == 1 and last_track >= 1 and last_track < 100 and _io.size > 0x200 + 150 * 2448
      and (_io.size - 0x200) % 2448 == 0 and tracks[0].adr == 1 and tracks[0].sector == 0
      and tracks.map(_.sector).is_sorted
  disc:
    tracks:
      each: tracks
      mode: '(_.control & 4) == 0 ? 0 : bytes(0x200 + (_.sector + 150) * 2448 + 15, 1) == [1] ? 1 : 2'
      offset: 0x200 + (_.sector + 150) * 2448
      sector-size: 2448
      control: _.control
seq:
  - {id: reserved, type: u2}
  - {id: first_track, type: u1}
  - {id: last_track, type: u1}
  - {id: tracks, type: entry, repeat: expr, repeat-expr: last_track}
  - {id: lead_out, type: entry}
types:
  entry:
    seq:
      - {id: adr, type: b4}
      - {id: control, type: b4}
      - {id: minute, type: u1}
      - {id: second, type: u1}
      - {id: frame, type: u1}
    instances:
      sector: {value: (minute * 60 + second) * 75 + frame - 150}
