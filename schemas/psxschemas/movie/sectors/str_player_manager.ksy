meta:
  id: str_player_manager
  title: Player Manager movie
  file-extension: str
  endian: le
  imports: [../shared/str_head]
doc: |
  An STR movie whose frames have one sector more than they state. The first holds data of unknown use, and the last
  nothing.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Player Manager]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.type == 0x8001 and head.chunk == head.num_chunks and head.chunk > 1
      and head.len_frame == head.num_chunks * 0x7e0 and unused.all(_ == 0) and width > 0 and height > 0
    refines: [str, xa]
  movie:
    like: str
    if: head.status == 0x0160 and head.type == 0x8001 and head.chunk <= head.num_chunks
    chunks: head.num_chunks + 1
    skip: 0x7e0
seq:
  - {id: head, type: str_head}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: unused, type: u4, repeat: expr, repeat-expr: 3}
  - {id: data, size: 0x7e0}
