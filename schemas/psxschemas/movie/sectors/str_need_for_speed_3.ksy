meta:
  id: str_need_for_speed_3
  title: Need for Speed 3 movie
  file-extension: [xa, str]
  endian: le
  imports: [../shared/str_head]
doc: An STR movie with its number of frames in place of the first half of the frame header's copy.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Need for Speed III, Jackie Chan Stuntmaster]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.is_video and num_frames > 0 and num_frames < 0x10000 and head.chunk == 0
      and frame_id == 0x3800 and frame_coding == own_coding
    refines: [str, xa]
  movie: {like: str}
seq:
  - {id: head, type: str_head}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: num_frames, type: u4, doc: It may leave out the last few.}
  - {id: frame_coding, type: u4, doc: A copy of the scale and version of the frame.}
  - {id: unused, type: u4}
  - {id: data, size: 0x7e0}
instances:
  frame_id: {pos: 0x22, type: u2, doc: 3800h in the first sector of a frame.}
  own_coding: {pos: 0x24, type: u4, doc: The scale and version in the first sector of a frame.}
