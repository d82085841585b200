<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/greensplit/Greensplit">
    <file>editor.css</file>
    <file>intersection-editor.ui</file>
    <file>spot-card.ui</file>
  </gresource>
</gresources>
