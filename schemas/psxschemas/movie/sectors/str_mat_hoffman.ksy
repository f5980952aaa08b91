meta:
  id: str_mat_hoffman
  title: Mat Hoffman's Pro BMX demo movie
  file-extension: str
  endian: le
  imports: [../shared/str_head]
doc: |
  An STR movie between dummy sectors. The first has type 5673h, the next five are filled with EAh in place of a size,
  and the last 150 have type 78h.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Mat Hoffman's Pro BMX (demo)]
  evidence: spec
  detect:
    view: sectors
    require: head.status == 0x0160 and head.type == 0x5673 and width == 0xeaea
    refines: [str, str_capcom, xa]
  movie:
    like: str
    filler: head.status == 0x0160 and (width == 0xeaea or head.type == 0x78)
seq:
  - {id: head, type: str_head}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: frame_header, size: 8, doc: A copy of the first bytes of the frame.}
  - {id: counter, type: u4, doc: It rises with each sector of a section of the movie.}
  - {id: data, size: 0x7e0}
