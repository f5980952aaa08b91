meta:
  id: upx
  title: UPX-packed PS-X EXE
  file-extension: [exe, psx]
  endian: le
  encoding: ASCII
doc: An executable that unpacks itself when it runs. It is recognised, but not unpacked.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: spec
  depth: identify
  detect:
    require: packer == 'UPX!'
    refines: [exe]
seq:
  - {id: signature, contents: PS-X EXE}
  - {id: exe_header, size: 0x80, doc: As in any executable.}
  - {id: unknown_88, size: 0x20}
  - {id: packer, type: str, size: 4}
  - {id: unknown_ac, size: 0x1e}
  - {id: notice, type: strz, size: 0x736}
  - {id: code, size-eos: true, doc: 'Padding, the unpacker, and then the packed program.'}
