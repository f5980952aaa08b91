meta:
  id: bs_ea
  title: Electronic Arts picture
  endian: le
doc: |
  One frame of `str_ea` after the packet with its table, without which it cannot be read. The table gives the usual
  Huffman codes other values, and 7C1Fh in it is the escape.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Future Cop, Nuclear Strike, Road Rash 3D]
  evidence: spec
  detect:
    require: picture_tag == 0x4d444543 and len_packet + 0x1c8 == _io.size and scale < 64
    refines: str_ea
  bitstream: {data: data, version: 2, scale: scale, table: table, width: width, height: height}
seq:
  - {id: table_header, contents: [VLC0, 0, 0, 1, 0xc8]}
  - {id: table, size: 0x1c0, doc: 224 MDEC codes.}
  - {id: picture_tag, type: u4be, doc: '"MDEC".'}
  - {id: len_packet, type: u4be}
  - {id: width, type: u2be}
  - {id: height, type: u2be}
  - {id: frame, type: u4be}
  - {id: num_words, type: u2, doc: 'The size of the MDEC codes in 32-bit words, rounded up to a multiple of 32.'}
  - {id: signature, type: u2, doc: 3800h.}
  - {id: scale, type: u2, doc: The quantisation scale.}
  - {id: version, type: u2, doc: Always 2.}
  - {id: data, size-eos: true, doc: 'Huffman codes in 16-bit words, from the top bit of each.'}
