meta:
  id: str_3d_baseball
  title: 3D Baseball data stream
  endian: le
  imports: [../shared/str_head]
doc: One sector for each frame, with bytes that rise and fall like curves.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [3D Baseball]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.type == 1 and head.chunk == 0 and head.num_chunks == 1
      and head.len_frame <= 0x7e0 and unknown_1 > 0 and time_low == (time & 0xff) and unknown_3 <= 1
      and unused_1 == 0 and unused_2 == 0
    refines: xa
  movie: {audio: xa}
seq:
  - {id: head, type: str_head}
  - {id: unknown_1, type: u2, doc: '280h, 300h or 340h.'}
  - {id: time, type: u2, doc: From 0.}
  - {id: unknown_2, type: u2}
  - {id: time_low, type: u1, doc: The low byte of the time again.}
  - {id: unknown_3, type: u1, doc: 0 or 1.}
  - {id: unknown_4, type: u1, doc: '40h, 80h or C0h.'}
  - {id: duration, type: u1, doc: What the time rises by.}
  - {id: unknown_5, type: u1, doc: '3, or less near the end.'}
  - {id: unused_1, type: u1}
  - {id: unused_2, type: u4}
  - {id: data, size: 0x7e0}
