meta:
  id: str_largo_winch
  title: Largo Winch movie
  file-extension: rng
  endian: le
  imports: [../shared/str_head]
doc: A silent STR movie with the headers of all its sectors moved to the front.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Largo Winch]
  evidence: spec
  detect:
    magic: {is: [0x60, 0x01, 0x01, 0x80]}
    require: _io.size >= 0x1000 and headers[1].head.status == 0x0160 and headers[1].head.is_video
    refines: [str_eagle_one, str_ape_escape]
  packets:
    pictures:
      each: headers
      if: _.head.status == 0x0160 and _.head.chunk == 0
      data: _io.part(headers.size * 0x20 + _index * 0x7e0, _.head.num_chunks * 0x7e0)
      frames: bs
      width: _.width
      height: _.height
      time: _index
seq:
  - {id: headers, type: header, repeat: expr, repeat-expr: _io.size / 0x800}
  - {id: data, size-eos: true, doc: 7E0h bytes for each header.}
types:
  header:
    seq:
      - {id: head, type: str_head}
      - {id: width, type: u2}
      - {id: height, type: u2}
      - {id: frame_header, size: 8, doc: A copy of the first bytes of the frame.}
      - {id: unused, type: u4}
