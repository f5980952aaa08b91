meta:
  id: iso
  title: ISO image, 2048 bytes a sector
  file-extension: iso
  endian: le
doc: The data bytes of each sector and nothing else. XA sound and audio tracks do not survive in this form.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: tool
  disc: {sector-size: 2048}
seq:
  - {id: system_area, size: 0x8000, doc: 'On a PlayStation disc, the licence text and logo.'}
  - {id: descriptor_type, type: u1}
  - {id: signature, contents: CD001}
