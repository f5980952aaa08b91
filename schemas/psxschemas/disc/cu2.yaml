meta:
  id: cu2
  title: PSIO track list
  file-extension: cu2
doc: |
  Lists the tracks of the BIN file of the same name: one of data, then audio. Times are the disc's own,
  so the file starts at 00:02:00. Only the later revision has `pregapNN` lines.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: spec
  parser: cu2
  detect:
    words: [ntracks]
    describes: ['*.bin']
  disc:
    tracks: {each: tracks, mode: _.mode, file: '"*.bin"', sectors: _.num_sectors, pregap: _.pregap}
