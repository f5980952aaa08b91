meta:
  id: mdx
  title: Daemon Tools image
  file-extension: mdx
  endian: le
doc: Sectors between a short header and a footer. The footer, which must list the tracks, is not understood.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: spec
  detect: {require: major_version == 2}
  members: {name: '"sectors.iso"', offset: 0x40, size: ofs_footer - 0x40}
seq:
  - {id: signature, contents: MEDIA DESCRIPTOR}
  - {id: major_version, type: u1}
  - {id: minor_version, type: u1}
  - {id: copyright, type: str, size: 0x1a, encoding: ISO-8859-1}
  - {id: unknown_1, type: u4}
  - {id: ofs_footer, type: u4}
  - {id: unknown_2, type: u4, repeat: expr, repeat-expr: 3}
instances:
  footer: {pos: ofs_footer, size-eos: true}
