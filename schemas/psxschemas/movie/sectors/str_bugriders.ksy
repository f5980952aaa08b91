meta:
  id: str_bugriders
  title: Bugriders filler movie
  file-extension: str
  endian: le
  imports: [../shared/str_head]
doc: Black, silent padding between movies. It states twice its true width, which shows in its having too few codes.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Bugriders, Rugrats Studio Tour]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.is_video and version == 2 and width >= 32 and width % 32 == 0 and num_words > 0
      and num_words == width / 32 * ((height + 15) / 16) * 6 and head.chunk == 0 and frame_id == 0x3800
    refines: [str, xa]
  movie: {like: str, width: width / 2}
seq:
  - {id: head, type: str_head}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: num_words, type: u2, doc: This and the next three fields are a copy of the frame's header.}
  - {id: signature, type: u2}
  - {id: scale, type: u2}
  - {id: version, type: u2}
  - {id: unused, type: u4}
  - {id: data, size: 0x7e0}
instances:
  frame_id: {pos: 0x22, type: u2, doc: 3800h in the first sector of a frame.}
