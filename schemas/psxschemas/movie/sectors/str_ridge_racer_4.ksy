meta:
  id: str_ridge_racer_4
  title: Ridge Racer Type 4 movie, PAL
  file-extension: str
  endian: le
  imports: [../shared/str_head]
doc: An STR movie in sectors of type 1. The same file holds a standard movie, and much XA sound.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Ridge Racer Type 4]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.type == 1 and head.is_chunk and head.chunk == 0 and frame_id == 0x3800
      and head.len_frame == head.num_chunks * 0x7e0 and unused.all(_ == 0)
    refines: [str, xa]
  movie:
    like: str
    if: head.status == 0x0160 and (head.type == 1 or head.type == 0x8001) and head.is_chunk and width <= 1024
seq:
  - {id: head, type: str_head}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: unused, type: u4, repeat: expr, repeat-expr: 3}
  - {id: data, size: 0x7e0}
instances:
  frame_id: {pos: 0x22, type: u2, doc: 3800h in the first sector of a frame.}
