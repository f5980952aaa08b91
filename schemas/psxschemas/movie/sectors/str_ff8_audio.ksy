meta:
  id: str_ff8_audio
  title: Final Fantasy VIII movie sound
  endian: le
  imports: [../shared/ff8_head, ../shared/akao_stream]
doc: Two sectors for each frame, left and then right. One movie of the first disc has nothing else.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Final Fantasy VIII]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.signature == 0x534d and head.version == 1 and (head.kind == 0x4e or head.kind == 0x52) and sound.is_signed
    scan: 53 4d 4e 01
  clips:
    codec: spu_adpcm
    offset: 0x170
    size: sound.len_data
    pitch: sound.pitch
    channels: 2
    side: 'head.kind == 0x52 ? 1 : 0'
    counter: head.frame
seq:
  - {id: head, type: ff8_head}
  - {id: camera, size: 0xe8, doc: Of unknown layout.}
  - {id: author, size: 6, doc: '"MORIYA" or "SHUN.M".'}
  - {id: unknown, size: 10}
  - {id: sound, type: akao_stream}
  - {id: reserved, size: 0x20}
  - {id: data, size: 0x690}
