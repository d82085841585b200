<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="greensplit">
  <enum id="org.greensplit.Greensplit.Units">
    <value nick="us" value="0"/>
    <value nick="metric" value="1"/>
  </enum>
  <enum id="org.greensplit.Greensplit.Paper">
    <value nick="letter" value="0"/>
    <value nick="a4" value="1"/>
  </enum>
  <schema id="org.greensplit.Greensplit" path="/org/greensplit/Greensplit/">
    <key name="units" enum="org.greensplit.Greensplit.Units">
      <default>'us'</default>
      <summary>Units of new projects</summary>
    </key>
    <key name="paper" enum="org.greensplit.Greensplit.Paper">
      <default>'letter'</default>
      <summary>Paper size of the timing sheet</summary>
    </key>
    <key name="agency" type="s">
      <default>''</default>
      <summary>Agency of new projects</summary>
    </key>
    <key name="min-green-left" type="d">
      <default>5</default>
      <summary>Minimum green of left arrows in new projects, in seconds</summary>
    </key>
    <key name="min-green-through" type="d">
      <default>10</default>
      <summary>Minimum green of through phases in new projects, in seconds</summary>
    </key>
    <key name="max-vc-left" type="d">
      <default>0.9</default>
      <summary>Highest v/c of left turns in new projects</summary>
    </key>
    <key name="max-vc-through" type="d">
      <default>0.9</default>
      <summary>Highest v/c of through movements in new projects</summary>
    </key>
    <key name="walking-speed" type="d">
      <default>3.5</default>
      <summary>Walking speed in new projects, in feet per second</summary>
    </key>
    <key name="window-size" type="(ii)">
      <default>(1280, 720)</default>
      <summary>Width and height of the window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
  </schema>
</schemalist>
