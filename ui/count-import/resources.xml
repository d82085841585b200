<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/greensplit/Greensplit/count-import">
    <file>count-import-dialog.ui</file>
    <file>peak-card.ui</file>
  </gresource>
</gresources>
