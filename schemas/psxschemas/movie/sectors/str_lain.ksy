meta:
  id: str_lain
  title: Serial Experiments Lain movie
  file-extension: str
  endian: le
  imports: [../shared/str_head]
doc: An STR movie of version 0 frames. Its frame size counts all the sectors, used or not.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Serial Experiments Lain]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.is_video and version == 0 and head.chunk == 0 and num_codes >= 12
      and num_codes == frame_codes and (frame_id == 0x3800 or frame_id == (head.frame & 0xffff))
    refines: [str, xa]
  movie: {like: str, frames: bs_v0, frame: head.frame & 0xffff}
seq:
  - {id: head, type: str_head}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: luma_scale, type: u1, doc: 0 in one movie.}
  - {id: chroma_scale, type: u1}
  - {id: signature, type: u2, doc: '3800h. One movie has 0, and the last has the frame''s number.'}
  - {id: num_codes, type: u2}
  - {id: version, type: u2, doc: Always 0.}
  - {id: unused, type: u4}
  - {id: data, size: 0x7e0}
instances:
  frame_id: {pos: 0x22, type: u2, doc: 3800h or the frame's number in the first sector of a frame.}
  frame_codes: {pos: 0x24, type: u4, doc: The number of codes in the first sector of a frame.}
