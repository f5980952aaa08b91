meta:
  id: str_crusader_packets
  title: Packets of an older Electronic Arts movie
  endian: be
  imports: [../shared/ea_packet]
doc: |
  What `str_crusader` holds once its sector headers are taken off: standard frames and stereo SPU ADPCM.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: ['Crusader: No Remorse']
  evidence: spec
  detect:
    magic: ad20
    require: packets.size > 1
  packets:
    pictures:
      each: packets
      if: present(_.picture)
      data: _.data
      frames: bs
      width: _.picture.width
      height: _.picture.height
      position: _.picture.frame
    sound:
      each: packets
      if: _.is_stereo
      data: _.data
      position: _.sound.position
      rate: 22050
      channels: 2
    resume: [MDEC, ad20, ad21]
seq:
  - {id: packets, type: ea_packet, repeat: until, repeat-until: _.is_end or _io.eof}
