meta:
  id: str_alice
  title: Alice in Cyberland movie
  file-extension: str
  endian: le
  imports: [../shared/str_head]
doc: |
  Frames of 320x240 at uneven rates, after a first sector of sound. The last frame's number has bit 15 set, and empty
  frames numbered FFFFh follow it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Alice in Cyberland]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.type == 0 and head.is_chunk and head.chunk == 0 and frame_id == 0x3800
      and unused.all(_ == 0)
    refines: xa
  movie:
    like: str
    if: head.status == 0x0160 and head.type == 0 and head.is_chunk
    filler: head.status == 0x0160 and head.type == 0 and (head.frame & 0xffff) == 0xffff
    frame: head.frame & 0x7fff
    width: 320
    height: 240
seq:
  - {id: head, type: str_head}
  - {id: unused, type: u4, repeat: expr, repeat-expr: 4}
  - {id: data, size: 0x7e0}
instances:
  frame_id: {pos: 0x22, type: u2, doc: 3800h in the first sector of a frame.}
