meta:
  id: str_microman
  title: Microman movie
  file-extension: mv
  endian: le
  imports: [../shared/str_head]
doc: |
  An STR movie of four or five sectors a frame, whose width and height fields mostly hold junk. A movie with no fifth
  sector in any frame has its size inferred.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Chiisana Kyojin Microman]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.is_video and head.chunk == 1 and head.num_chunks >= 4 and head.num_chunks <= 5
      and second == 0 and copied_id == 0x3800
    refines: [str, xa]
  movie:
    like: str
    if: head.status == 0x0160 and head.is_video
    width: 'head.chunk == 4 and first <= 1024 ? first : 0'
    height: 'head.chunk >= 3 and second <= 1024 ? second : 0'
seq:
  - {id: head, type: str_head}
  - {id: first, type: u2, doc: 'In sector 0 of a frame the number of frames, and in sector 4 the width.'}
  - {id: second, type: u2, doc: 'In sector 1 of a frame zero, and in sectors 3 and 4 the height.'}
  - {id: frame_header, size: 8, doc: A copy of the first bytes of the frame.}
  - {id: unused, type: u4}
  - {id: data, size: 0x7e0}
instances:
  copied_id: {pos: 0x16, type: u2, doc: 'The frame''s id, 3800h.'}
