meta:
  id: str_dance
  title: Dance series sound stream
  file-extension: str
  endian: le
doc: |
  Mono SPU ADPCM in sectors that look like those of an STR movie. Nine sectors carry 4000h bytes. The rate is not
  stored, and is reported both as 22200 Hz and as the pitch 07F5h, which is 21932 Hz.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: ['Dance: UK', 'Dance: UK eXtra TraX', Dance Europe, All Music Dance!]
  evidence: spec
  detect:
    view: sectors
    require: status == 0x0160 and marker == 0xddccbbaa and type == 0x8001 and chunk < num_chunks
    refines: str
  clips:
    codec: spu_adpcm
    offset: 0x20
    size: 'len_frame - chunk * 0x7e0 < 0x7e0 ? len_frame - chunk * 0x7e0 : 0x7e0'
    rate: 22200
    assumed: true
    counter: frame
seq:
  - {id: status, type: u2, doc: Always 0160h.}
  - {id: type, type: u2, doc: '8001h, as for video.'}
  - {id: chunk, type: u2, doc: 'The sector''s place in its frame, from 0.'}
  - {id: num_chunks, type: u2, doc: Always 9.}
  - {id: frame, type: u4, doc: From 0.}
  - {id: len_frame, type: u4, doc: Always 4000h. The rest of the last sector repeats the one before.}
  - {id: width, type: u2, doc: 'Always A0h, and meaningless.'}
  - {id: height, type: u2, doc: 'Always A0h, and meaningless.'}
  - {id: unused, size: 8}
  - {id: marker, type: u4, doc: Always DDCCBBAAh.}
  - {id: data, size: 0x7e0}
