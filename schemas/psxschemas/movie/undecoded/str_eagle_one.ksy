meta:
  id: str_eagle_one
  title: STR stream without pictures
  file-extension: str
  endian: le
  imports: [../shared/str_head]
doc: |
  Sectors of the video type that hold something else. Eagle One keeps text, sound and other data in them; its real
  movies are `str`.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: ['Eagle One: Harrier Attack']
  evidence: spec
  detect:
    view: sectors
    require: head.status == 0x0160 and head.is_video and head.chunk == 0 and frame_id != 0x3800
    refines: xa
  movie:
    if: head.status == 0x0160 and head.is_video
    audio: xa
seq:
  - {id: head, type: str_head}
  - {id: unknown, size: 16}
  - {id: data, size: 0x7e0}
instances:
  frame_id: {pos: 0x22, type: u2, doc: A picture would have 3800h here.}
