meta:
  id: madden_dat
  title: Madden NFL archive
  file-extension: dat
  endian: le
doc: |
  Sizes of 16 or 32 bits, and files that follow on boundaries of 4, 800h or 920h bytes. A dummy file has one byte. The
  movie archive measures in sectors of 920h bytes, even where they are stored as 800h.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Madden NFL 2000, Madden NFL 2001]
  evidence: spec
  detect:
    require: >-
      (alignment == 4 or alignment == 0x800 or alignment == 0x920) and (size_code <= 1 or size_code == 4)
      and len_header % alignment == 0 and len_header > 12 and len_header < 0x40000 and sizes[0] > 0
  members:
    each: >-
      [alignment == 0x920 and _io.size % 0x800 == 0 and len_header + sizes.sum(_) > _io.size ? 0x800 : alignment]
    folder: '""'
    members:
      each: sizes
      if: '_ != 0 and 12 + _index * (size_code == 0 ? 4 : 2) < len_header / alignment * _outer'
      size: '_outer == alignment ? _ : align(_, 0x920) / 0x920 * 0x800'
      start: len_header / alignment * _outer
      align: _outer
seq:
  - {id: len_header, type: u4}
  - {id: alignment, type: u4}
  - {id: size_code, type: u4, doc: '0 for sizes of 32 bits, 1 or 4 for 16 bits.'}
  - {id: wide_sizes, type: u4, repeat: expr, repeat-expr: (len_header - 12) / 4, if: size_code == 0}
  - {id: narrow_sizes, type: u2, repeat: expr, repeat-expr: (len_header - 12) / 2, if: size_code != 0}
instances:
  sizes: {value: 'size_code == 0 ? wide_sizes : narrow_sizes', doc: Padded with zeros.}
