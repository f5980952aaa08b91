meta:
  id: str_gran_turismo
  title: Gran Turismo movie
  endian: le
  imports: [../shared/str_head]
doc: IKI frames in sectors of their own type, which do not state the size of the picture.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Gran Turismo, Gran Turismo 2]
  evidence: spec
  detect:
    view: sectors
    require: head.status == 0x0160 and head.type == 0x5349 and head.is_chunk
    refines: xa
  movie:
    like: str
    if: head.status == 0x0160 and head.type == 0x5349 and head.is_chunk
    frames: bs_iki
    width: 'head.chunk == 0 and frame_width <= 1024 ? frame_width : 0'
    height: 'head.chunk == 0 and frame_height <= 1024 ? frame_height : 0'
seq:
  - {id: head, type: str_head}
  - {id: num_frames, type: u2}
  - {id: flags, type: u2, doc: '8000h in the first sector of a frame, and 4000h in the last.'}
  - {id: unused, size: 12}
  - {id: data, size: 0x7e0}
instances:
  frame_width: {pos: 0x24, type: u2, doc: In the first sector of a frame.}
  frame_height: {pos: 0x26, type: u2, doc: In the first sector of a frame.}
