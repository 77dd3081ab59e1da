# One office's words, for `rccheck check ... --headers headers.yaml`.
words:
  bottom: [soffit]
  mark: [item]
headings:
  top straight: [top a]
  top extra left: [top b]
  top extra right: [top c]
  clear_span: [Lo]
