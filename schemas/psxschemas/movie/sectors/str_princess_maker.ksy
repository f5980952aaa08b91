meta:
  id: str_princess_maker
  title: Princess Maker movie
  file-extension: str
  endian: le
  imports: [../shared/str_head]
doc: An STR movie most of whose frames have the id 3000h in place of 3800h.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: ['Princess Maker: Yumemiru Yousei', PaRappa the Rapper (Japanese demo)]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.is_video and head.chunk == 0 and frame_id == 0x3000 and frame_version >= 1
      and frame_version <= 3
    refines: [str, xa]
  movie:
    like: str
    frames: [bs_24_bit, bs]
seq:
  - {id: head, type: str_head}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: frame_header, size: 8, doc: A copy of the first bytes of the frame.}
  - {id: unused, type: u4}
  - {id: data, size: 0x7e0}
instances:
  frame_id: {pos: 0x22, type: u2, doc: 3000h or 3800h in the first sector of a frame.}
  frame_version: {pos: 0x26, type: u2, doc: In the first sector of a frame.}
