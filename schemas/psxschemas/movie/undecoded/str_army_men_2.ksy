meta:
  id: str_army_men_2
  title: Army Men Air Attack 2 stream
  file-extension: pmb
  endian: le
  imports: [../shared/str_head]
doc: Each frame is three sectors of unknown data and one of sound. A PMH file of unknown layout goes with it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Army Men Air Attack 2]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.type == 0 and head.num_chunks == 4 and head.chunk < 3
      and chunk_copy == head.chunk and head.len_frame == 0x800 and unknown_1 <= 1 and unused.all(_ == 0)
    refines: xa
  movie: {audio: xa}
seq:
  - {id: head, type: str_head}
  - {id: unknown_1, type: u2, doc: 0 or 1.}
  - {id: unknown_2, type: u2}
  - {id: chunk_copy, type: u2}
  - {id: unused, type: u2, repeat: expr, repeat-expr: 5}
  - {id: data, size: 0x7e0}
