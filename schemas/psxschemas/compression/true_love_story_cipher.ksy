meta:
  id: true_love_story_cipher
  title: True Love Story 2 encrypted file
doc: |
  A member of MCD.IMG. Its halfwords are XORed with a stream whose key is the first eight characters of its name.
  Nothing marks a file as encrypted. The codec also takes a numeric `seed`, which the game may use for its other
  images.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [True Love Story 2]
  evidence: spec
  members:
    body: stream
    codec:
      use: true_love_story_cipher
      with: {name: _name}
seq:
  - {id: stream, size-eos: true, doc: 'An odd last byte is not encrypted.'}
