meta:
  id: bs_series
  title: Series of BS pictures
  file-extension: sbs
  endian: le
doc: BS pictures of one version, each padded to whole sectors. Sets with slots of 8000h or more are `resident_evil_bss`.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  evidence: tool
  detect:
    require: >-
      version >= 1 and version <= 3 and scale < 64 and num_words > 0 and _io.size % 0x800 == 0
      and range(15).any(bytes(_ * 0x800 + 0x802, 2) == signature and bytes(_ * 0x800 + 0x806, 2) == bytes(6, 2))
    refines: bs
  members:
    each: >-
      range(_io.size / 0x800).where(bytes(_ * 0x800 + 2, 2) == signature and bytes(_ * 0x800 + 6, 2) == bytes(6, 2))
    offset: _ * 0x800
    format: bs
seq:
  - {id: num_words, type: u2, doc: This and the next three fields are the header of the first picture.}
  - {id: signature, contents: [0, 0x38]}
  - {id: scale, type: u2}
  - {id: version, type: u2}
  - {id: data, size-eos: true}
