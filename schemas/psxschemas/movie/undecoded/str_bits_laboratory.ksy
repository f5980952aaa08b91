meta:
  id: str_bits_laboratory
  title: Bits Laboratory side stream
  file-extension: [xa, str]
  endian: le
  imports: [../shared/str_head]
doc: Sectors among XA sound whose headers describe a picture that is not there. Some hold only zeros.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Charumera, True Love Story, True Love Story 2]
  evidence: spec
  detect:
    view: sectors
    require: head.status == 0x0160 and head.type == 1 and signature == 0x3800
    refines: [str_3d_baseball, xa]
  movie: {audio: xa}
seq:
  - {id: head, type: str_head}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: num_words, type: u2}
  - {id: signature, type: u2, doc: 3800h.}
  - {id: scale, type: u2}
  - {id: version, type: u2}
  - {id: unused, type: u4}
  - {id: data, size: 0x7e0}
