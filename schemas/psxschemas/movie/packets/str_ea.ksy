meta:
  id: str_ea
  title: Electronic Arts movie
  file-extension: [wve, fsv]
  endian: be
  imports: [../shared/ea_packet]
doc: |
  Packets with no regard to sectors. The first is a table of MDEC codes, which every frame needs. Sound is SPU ADPCM
  without its flag bytes.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Future Cop, Madden NFL 99 to 2005, NASCAR 98 to 2004, Nuclear Strike, Road Rash 3D, Knockout Kings]
  evidence: spec
  detect:
    magic: {is: [VLC0, 0, 0, 1, 0xc8]}
  packets:
    pictures:
      each: packets
      if: present(_.picture)
      data: _io.part(_._offset, _.len_packet)
      frames: bs_ea
      width: _.picture.width
      height: _.picture.height
      position: _.picture.frame
      prefix: _io.part(0, 0x1c8)
    sound:
      each: packets
      if: _.is_stereo
      data: _.data
      position: _.sound.position
      rate: 22050
      channels: 2
      codec: ea_adpcm
    resume: [MDEC, au00, au01]
seq:
  - {id: packets, type: ea_packet, repeat: until, repeat-until: _.is_end or _io.eof}
