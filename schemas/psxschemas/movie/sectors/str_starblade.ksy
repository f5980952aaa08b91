meta:
  id: str_starblade
  title: Starblade Alpha movie
  file-extension: str
  endian: le
  imports: [../shared/str_head]
doc: An STR movie whose frames have two sizes before the picture, and data of unknown use after it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Starblade Alpha, Galaxian 3]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.is_video and head.chunk == 0 and frame_id == 0x3800
      and (head.len_frame - len_picture - len_extra) / 4 == 1
    refines: [str, xa]
  movie: {like: str, skip: 4}
seq:
  - {id: head, type: str_head}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: len_picture, type: u2, doc: The frame starts with this and the next field too.}
  - {id: len_extra, type: u2}
  - {id: picture_header, size: 4, doc: A copy of the first bytes of the picture.}
  - {id: unused, type: u4}
  - {id: data, size: 0x7e0}
instances:
  frame_id: {pos: 0x26, type: u2, doc: 3800h in the first sector of a frame.}
