meta:
  id: str_yakata
  title: Nightmare Project Yakata stream
  endian: le
  imports: [../shared/str_head]
doc: Two channels that take turns. Each frame of a channel is a header sector and four of data.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: ['Nightmare Project: Yakata']
  evidence: spec
  detect:
    view: sectors
    require: head.status == 0x0160 and (head.type & 0xfffe) == 0x0400 and head.is_chunk
    refines: xa
  movie:
    if: head.status == 0x0160 and (head.type & 0xfbfe) == 0
    audio: xa
seq:
  - {id: head, type: str_head}
  - {id: unknown, size: 16}
  - {id: data, size: 0x7e0}
instances:
  channel: {value: head.type >> 10}
  is_header: {value: (head.type & 1) == 0}
