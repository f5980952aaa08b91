meta:
  id: str_chrono_cross
  title: Chrono Cross and Legend of Mana movie
  file-extension: str
  endian: le
  imports: [../shared/str_head, ../shared/akao_stream]
doc: |
  Standard video sectors, of type 8101h on the second disc of Chrono Cross. Two sectors of SPU ADPCM come before each
  frame, and this layout is theirs. A movie without them is a plain `str`.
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
    refines: [str, str_chrono_cross_audio]
  movie: {like: str, audio: str_chrono_cross_audio}
seq:
  - {id: head, type: str_head}
  - {id: unused, size: 0x70}
  - {id: sound, type: akao_stream}
  - {id: data, size: 0x730}
