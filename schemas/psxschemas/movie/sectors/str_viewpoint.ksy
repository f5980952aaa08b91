meta:
  id: str_viewpoint
  title: Viewpoint movie
  file-extension: str
  endian: le
  imports: [../shared/str_head]
doc: An STR movie whose frames count from 0, and whose sectors state how many there are.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Viewpoint]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.is_video and marker == 0xd351 and head.frame <= num_frames and head.chunk == 0
      and frame_id == 0x3800
    refines: [str, str_capcom, xa]
  movie: {like: str}
seq:
  - {id: head, type: str_head}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: frame_header, size: 8, doc: A copy of the first bytes of the frame.}
  - {id: marker, type: u2, doc: Always D351h.}
  - {id: num_frames, type: u2}
  - {id: data, size: 0x7e0}
instances:
  frame_id: {pos: 0x22, type: u2, doc: 3800h in the first sector of a frame.}
