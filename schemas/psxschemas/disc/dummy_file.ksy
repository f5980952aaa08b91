meta:
  id: dummy_file
  title: Zero-filled padding file
  endian: le
doc: Some 30 MB of zeros at the end of most discs, which keep the drive's head away from the edge.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: spec
  depth: identify
  detect:
    require: _io.size >= 0x800 and first == 0 and middle == 0 and last == 0 and zero(_io)
    weak: _io.size < 0x1000000
    names: ['*DUMMY*', 'NUL*', 'ZNULL*', 'ZZZ*', '*.NUL', '*.DMY', '*.PAD']
seq:
  - {id: first, type: u8}
instances:
  middle: {pos: 0x400, type: u8}
  last: {pos: _io.size - 8, type: u8}
