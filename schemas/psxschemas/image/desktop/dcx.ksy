meta:
  id: dcx
  title: Multi-page PCX
  file-extension: dcx
  endian: le
doc: A list of PCX files. It has room for 1023, or is cut short by the first of them.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  evidence: tool
  detect: {require: 'offsets[0] >= 8'}
  members: {each: offsets, if: _ != 0, offset: _}
seq:
  - {id: signature, contents: [0xb1, 0x68, 0xde, 0x3a]}
  - {id: offsets, type: u4, repeat: until, repeat-until: _ == 0 or _io.pos >= ofs_first}
instances:
  ofs_first: {pos: 4, type: u4}
