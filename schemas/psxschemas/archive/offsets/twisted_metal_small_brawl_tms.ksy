meta:
  id: twisted_metal_small_brawl_tms
  title: 'Twisted Metal: Small Brawl TMS archive'
  file-extension: tms
  endian: le
doc: A size, a count and rising offsets, in a header of D0h bytes.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Twisted Metal: Small Brawl']
  evidence: spec
  detect:
    require: >-
      num_files <= 50 and num_files > 0 and offsets[0] == 0 and offsets.is_sorted and len_data > offsets.last
      and (num_files == 1 or offsets.last > 0) and zero(_io.part(8 + num_files * 4, 0xc8 - num_files * 4))
    weak: len_data + 0xd0 > _io.size or len_data + 0xd0 + 0x800 <= _io.size
  members: {each: offsets, offset: 0xd0 + _, end: 0xd0 + len_data}
seq:
  - {id: len_data, type: u4}
  - {id: num_files, type: u4}
  - {id: offsets, type: u4, repeat: expr, repeat-expr: num_files, doc: From the end of the header.}
