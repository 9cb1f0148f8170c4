dublin_core:
  title: Sample text, not a translation
  language:
    identifier: en
  rights: MIT
  publisher: Written by an AI model to show how BT Servant works. Do not translate from it.
