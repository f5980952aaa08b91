meta:
  id: str_crusader
  title: Crusader movie
  file-extension: str
  endian: be
doc: |
  Packets that run on from one numbered sector to the next. The file ends with 18h bytes of FFh, in place of a
  sector's header and a packet's.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: ['Crusader: No Remorse', Soviet Strike, Battle Stations, Andretti Racing]
  evidence: spec
  depth: movie
  detect:
    require: sector == 0
  framing: {data: 'payloads(_io, 8)', format: str_crusader_packets}
seq:
  - {id: signature, contents: [0xaa, 0xbb, 0xcc, 0xdd]}
  - {id: sector, type: u4, doc: From 0. Every sector starts with these two fields.}
  - {id: data, size: 0x7f8}
  - {id: rest, size-eos: true, doc: The other sectors.}
