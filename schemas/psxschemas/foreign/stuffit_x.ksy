meta:
  id: stuffit_x
  title: StuffIt X archive
  file-extension: sitx
  encoding: ASCII
doc: Even its headers are compressed. It is recognised, but not unpacked.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  depth: identify
  detect:
    magic: {any-of: ['StuffIt!', 'StuffIt?']}
seq:
  - {id: signature, type: str, size: 8}
  - {id: stream, size-eos: true}
