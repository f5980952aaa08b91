meta:
  id: chd_v1
  title: MAME CHD, versions 1 and 2
  file-extension: chd
  endian: be
  bit-endian: be
doc: A hard disk in Deflate hunks. These versions cannot hold a CD.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: spec
  detect: {require: version == 1 or version == 2}
seq:
  - {id: signature, contents: MComprHD}
  - {id: len_header, type: u4}
  - {id: version, type: u4}
  - {id: flags, type: u4, doc: 1 if it has a parent; 2 if it may be written to.}
  - {id: compression, type: u4, doc: 0 for none and 1 for Deflate.}
  - {id: sectors_per_hunk, type: u4}
  - {id: num_hunks, type: u4}
  - {id: cylinders, type: u4}
  - {id: heads, type: u4}
  - {id: sectors, type: u4}
  - {id: md5, size: 16}
  - {id: parent_md5, size: 16}
  - {id: sector_size, type: u4, if: version == 2, doc: Version 1 always has 512.}
instances:
  hunks: {pos: len_header, type: hunk, repeat: expr, repeat-expr: num_hunks}
types:
  hunk:
    seq:
      - {id: len_data, type: b20, doc: The hunk's full size if it is not compressed.}
      - {id: ofs_data, type: b44}
