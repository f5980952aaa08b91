meta:
  id: sub
  title: CloneCD subchannel file
  file-extension: sub
  endian: be
  imports: [shared/subchannel_q]
doc: |
  96 bytes for each sector of the image beside it, as eight channels of 12 bytes. Other images interleave
  the channels, a bit of each in every byte, or keep only 16 bytes for Q and P.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: tool
  detect:
    require: >-
      _io.size >= 96 and _io.size % 96 == 0 and sectors.all(_.q.adr >= 1 and _.q.adr <= 3)
      and sectors.any(_.q.adr == 1 and _.q.track == 1 and _.q.absolute.minute == 0
      and checksum("crc16_xmodem", bytes(_index * 96 + 12, 10)) == (_.crc ^ 0xffff))
seq:
  - id: sectors
    type: sector
    repeat: expr
    repeat-expr: '_io.size / 96 < 16 ? _io.size / 96 : 16'
    doc: The first few, which are enough to recognise the rest.
  - {id: later_sectors, size-eos: true}
types:
  sector:
    seq:
      - {id: p, size: 12, doc: All ones in a pause.}
      - {id: q, type: subchannel_q}
      - {id: crc, type: u2, doc: 'The CCITT CRC of Q, inverted. LibCrypt spoils it on purpose.'}
      - {id: r_to_w, size: 12, repeat: expr, repeat-expr: 6, doc: Graphics or CD-Text. Mostly zero.}
