meta:
  id: str_cyberia
  title: Cyberia stream
  file-extension: str
  endian: le
  imports: [../shared/str_head]
doc: Frames that the game draws in software, by an unknown method. The frame size counts 32-bit words.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Cyberia]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.type == 2 and head.is_chunk and head.len_frame > 0
      and head.len_frame * 4 <= head.num_chunks * 0x7e0 and width == 320 and height > 0 and height <= 256
    refines: xa
  movie: {audio: xa}
seq:
  - {id: head, type: str_head}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: unknown, size: 12}
  - {id: data, size: 0x7e0}
