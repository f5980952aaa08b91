meta:
  id: lain_site_bin
  title: Serial Experiments Lain picture pack
  endian: le
doc: Compressed TIM pictures. Each starts on a sector with `napk`, and nothing lists them or gives their stored size.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Serial Experiments Lain]
  evidence: spec
  detect:
    require: len_unpacked > 0 and len_unpacked <= 0x200000
    names: 'SITE?.BIN'
  members:
    each: offsets_of(_io, signature, 0x800)
    offset: _ + 4
    codec: lain_lzss
seq:
  - {id: signature, contents: napk}
  - {id: len_unpacked, type: u4, doc: Of the first picture.}
  - {id: rest, size-eos: true}
