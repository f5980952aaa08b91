meta:
  id: croc_bytecode_bin
  title: Croc bytecode
  file-extension: bin
  endian: le
doc: The behaviour of one kind of object, inside a level pack. Its instructions are not described.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: exe
  games: [Croc]
  evidence: spec
  detect:
    require: len_file == _io.size and len_file >= 6
    weak: true
    parents: croc_wad
seq:
  - {id: len_file, type: u4}
  - {id: start, type: u2, doc: Perhaps where execution starts.}
  - {id: code, size: len_file - 6}
