meta:
  id: xa
  title: CD-XA ADPCM sound
  file-extension: xa
  endian: le
doc: |
  Form 2 sectors that the drive plays by itself. Their sub-headers give the coding, and let up to 32
  clips take turns in one file.
doc-ref: https://psx-spx.consoledev.net/cdromformat/
-psx:
  family: audio
  evidence: real
  detect:
    view: sectors
    require: _subheader.audio and _subheader.form_2 and not _subheader.video
  clips:
    stream: _subheader.file * 256 + _subheader.channel
    rate: '_subheader.rate_code == 0 ? 37800 : 18900'
    channels: 1 + _subheader.channel_code
    bits: 4 + 4 * _subheader.bits_code
    last: _subheader.end_of_file
    size: 2304
seq:
  - {id: groups, type: group, repeat: expr, repeat-expr: 18}
  - {id: padding, size: 20}
types:
  group:
    seq:
      - {id: parameters, size: 16, doc: 'A shift and a filter for each unit of 28 samples, each stored twice.'}
      - {id: samples, size: 112, doc: '28 words, each with one sample of every unit.'}
