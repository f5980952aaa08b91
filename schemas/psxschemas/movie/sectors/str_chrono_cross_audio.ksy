meta:
  id: str_chrono_cross_audio
  title: Chrono Cross and Legend of Mana movie sound
  endian: le
  imports: [../shared/str_head, ../shared/akao_stream]
doc: |
  Two sectors for each frame, left and then right. Their type is 0 or 1, plus 100h on the second disc of Chrono Cross.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Chrono Cross, Legend of Mana]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and (head.type & 0xfefe) == 0 and head.num_chunks == 2 and head.is_chunk
      and sound.is_signed
  clips:
    codec: spu_adpcm
    offset: 0xd0
    size: sound.len_data
    pitch: sound.pitch
    channels: 2
    side: head.chunk
    counter: head.frame
seq:
  - {id: head, type: str_head}
  - {id: unused, size: 0x70}
  - {id: sound, type: akao_stream}
  - {id: data, size: 0x690}
  - {id: padding, size: 0xa0}
