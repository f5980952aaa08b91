meta:
  id: str_capcom
  title: Capcom movie
  file-extension: str
  endian: le
  imports: [../shared/str_head]
doc: An STR movie whose sectors state where their frame starts.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Resident Evil 2, Super Puzzle Fighter II Turbo]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.is_video and head.frame > 1 and first_sector >= head.frame - 1
      and first_sector <= head.frame * 64 and head.chunk == 0 and frame_id == 0x3800
    refines: [str, xa]
  movie: {like: str}
seq:
  - {id: head, type: str_head}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: frame_header, size: 8, doc: A copy of the first bytes of the frame.}
  - {id: first_sector, type: u4, doc: The number of the frame's first sector.}
  - {id: data, size: 0x7e0}
instances:
  frame_id: {pos: 0x22, type: u2, doc: 3800h in the first sector of a frame.}
