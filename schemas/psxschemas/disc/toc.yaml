meta:
  id: toc
  title: cdrdao table of contents
  file-extension: toc
doc: |
  Builds each track from parts of files and runs of silence, which `pieces` lists. START marks index 1.
  Raw audio has the high byte of each sample first, unless SWAP follows the file's name.
doc-ref: https://cdrdao.sourceforge.net/
-psx:
  family: disc
  evidence: tool
  parser: toc
  detect:
    words: [TRACK]
    describes: ['*.bin', '*.img', '*.iso', '*.raw']
  disc:
    catalog: catalog
    tracks:
      each: pieces
      number: _.number
      mode: _.mode
      file: _.file
      offset: _.offset
      sector-size: _.sector_size
      subchannel: _.subchannel
      big-endian: _.big_endian
      sectors: _.num_sectors
      pregap: _.pregap
      postgap: _.postgap
      indexes: _.indexes
      control: _.control
      isrc: _.isrc
