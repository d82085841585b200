<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/greensplit/Greensplit/utdf-import">
    <file>signal-preview.ui</file>
    <file>signal-row.ui</file>
    <file>utdf-import-dialog.ui</file>
  </gresource>
</gresources>
