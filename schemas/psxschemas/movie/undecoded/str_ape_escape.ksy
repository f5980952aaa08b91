meta:
  id: str_ape_escape
  title: Ape Escape polygon stream
  file-extension: str
  endian: le
  imports: [../shared/str_head]
doc: Sectors of the video type with no size, after some empty ones. Their data is thought to be polygons.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Ape Escape]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.is_video and head.chunk == 0 and unused.all(_ == 0) and frame_id != 0x3800
    refines: [str_eagle_one, xa]
  movie:
    if: head.status == 0x0160 and head.is_video
    audio: xa
seq:
  - {id: head, type: str_head}
  - {id: unused, type: u4, repeat: expr, repeat-expr: 4}
  - {id: data, size: 0x7e0}
instances:
  frame_id: {pos: 0x22, type: u2, doc: A picture would have 3800h here.}
