meta:
  id: str_wing_commander_3
  title: Wing Commander III movie
  file-extension: wve
  endian: be
  imports: [../shared/ea_packet]
doc: |
  Packets of standard frames and SPU ADPCM. The sound is taken to be mono: its packets have half the size of the
  stereo ones of later games, and some have an odd number of blocks.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Wing Commander III]
  evidence: spec
  detect:
    magic: Ad10
    require: packets.size > 1
  packets:
    pictures:
      each: packets
      if: present(_.picture)
      data: _.data
      frames: bs
      width: _.picture.width
      height: _.picture.height
    sound: {each: packets, if: _.is_mono, data: _.data, rate: 22050}
    resume: [MDEC, Ad10, Ad11]
seq:
  - {id: packets, type: ea_packet, repeat: until, repeat-until: _.is_end or _io.eof}
