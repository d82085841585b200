<worksheet><sheetData>
<row r="1"><c r="B1" t="inlineStr"><is><r><t>North</t></r><r><t>bound</t></r></is></c></row>
<row r="2"><c t="inlineStr"><is><t>Time</t></is></c><c t="str"><f>X1</f><v>Left</v></c><c t="inlineStr"><is><t>Thru</t></is></c></row>
<row><c s="1"><v>0.25</v></c><c><v>12</v></c><c><f>B3*2</f><v>24</v></c></row>
<row><c t="d"><v>07:00:00</v></c><c r="B4"><v>1.4E1</v></c><c t="n"><v>30</v></c></row>
</sheetData><mergeCells><mergeCell ref="B1:C1"/></mergeCells></worksheet>
