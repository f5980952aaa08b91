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
    # Without a sub-header that says so, the doubled parameters of its groups still give XA away.
    require: >-
      (_subheader.form_2 ? _subheader.audio and not _subheader.video : groups[0].is_doubled)
      and (_subheader.form_2 or (groups[7].is_doubled and groups[15].is_doubled))
    scan:
      - {is: '64 00 ?? ?? 64 00', at: -6}
      - {is: '64 01 ?? ?? 64 01', at: -6}
      - {is: '64 04 ?? ?? 64 04', at: -6}
      - {is: '64 05 ?? ?? 64 05', at: -6}
      - {is: '64 10 ?? ?? 64 10', at: -6}
      - {is: '64 11 ?? ?? 64 11', at: -6}
      - {is: '64 14 ?? ?? 64 14', at: -6}
      - {is: '64 15 ?? ?? 64 15', at: -6}
  clips:
    stream: _subheader.file * 256 + _subheader.channel
    rate: '_subheader.rate_code == 0 ? 37800 : 18900'
    channels: 1 + _subheader.channel_code
    bits: 4 + 4 * _subheader.bits_code
    last: _subheader.end_of_file
    lost: not _subheader.form_2
    size: 2304
seq:
  - {id: groups, type: group, repeat: expr, repeat-expr: 18}
  - {id: padding, size: 20}
types:
  group:
    seq:
      - {id: first, type: u4, doc: 'A byte with a shift and a filter for each of the first four units of 28 samples.'}
      - {id: first_again, type: u4}
      - {id: last, type: u4, doc: 'The same for the other four, which 8-bit sound does not have.'}
      - {id: last_again, type: u4}
      - {id: words, type: u4, repeat: expr, repeat-expr: 28, doc: Each has one sample of every unit.}
    instances:
      is_doubled:
        value: first == first_again and first != 0 and (first & 0xc0c0c0c0) == 0 and first != words[0] and last == last_again
