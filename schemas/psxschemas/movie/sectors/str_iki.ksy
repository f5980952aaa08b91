meta:
  id: str_iki
  title: IKI movie
  file-extension: [iki, ik2]
  endian: le
  imports: [../shared/str_head]
doc: |
  An STR movie of IKI frames. Only the sectors that a frame needs are used, and the channel changes with each. IK2
  files have very uneven frame rates.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [The Legend of Dragoon, Um Jammer Lammy, Legend of Legaia, Omega Boost, Hot Shots Golf 2]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.is_video and head.chunk == 0 and frame_id == 0x3800 and frame_width == width
      and frame_height == height and height > 3
    refines: [str, xa]
  movie:
    like: str
    frames: [bs_iki, bs]
    channel: 0
seq:
  - {id: head, type: str_head}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: frame_header, size: 8, doc: A copy of the first bytes of the frame.}
  - {id: unused, type: u4}
  - {id: data, size: 0x7e0}
instances:
  frame_id: {pos: 0x22, type: u2, doc: 3800h in the first sector of a frame.}
  frame_width: {pos: 0x24, type: u2, doc: In the first sector of a frame.}
  frame_height: {pos: 0x26, type: u2, doc: In the first sector of a frame.}
