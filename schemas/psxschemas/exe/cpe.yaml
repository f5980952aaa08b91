meta:
  id: cpe
  title: PsyQ CPE executable
  file-extension: cpe
doc: What the linker writes for the debugger. Its chunks load pieces of the program and set the entry point.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: exe
  evidence: real
  detect:
    magic: [CPE, 1]
    require: chunks.size > 0
  length: ofs_end
  checks:
    - that: end.size == 1 and end[0] == 0
      else: 'its chunks break off at byte {ofs_end - end.size}, with no end mark'
  program:
    entry: chunks.where(_.register == 0x90).map(_.value)
    segments: {each: chunks.where(_.id == 1), address: _.address, data: _.data}
