meta:
  id: cd_text_pack
  title: CD-Text pack
  endian: be
  bit-endian: be
doc: Twelve bytes of a run of zero-terminated texts, one for the disc and one for each track.
doc-ref: https://psx-spx.consoledev.net/cdromformat/
seq:
  - {id: kind, type: u1, enum: kind}
  - {id: track, type: u1, doc: Whose text the first character belongs to. 0 is the disc.}
  - {id: sequence, type: u1}
  - {id: is_double_byte, type: b1}
  - {id: block, type: b3, doc: One for each language.}
  - {id: position, type: b4, doc: 'The characters of this text in earlier packs, up to 15.'}
  - {id: text, size: 12}
  - {id: crc, type: u2}
enums:
  kind:
    0x80: title
    0x81: performer
    0x82: songwriter
    0x83: composer
    0x84: arranger
    0x85: message
    0x86: disc_id
    0x87: genre
    0x88: toc
    0x89: second_toc
    0x8d: closed
    0x8e: barcode_or_isrc
    0x8f: sizes
