/** The width of the pictures on a screen or on paper, and of their twins for a phone. */
export const WIDE = 860;
export const SLIM = 380;

/** The pictures have a margin of their own, so they reach beyond the column of text by as much. */
export const STYLE = `
*{box-sizing:border-box}
html{background:#f1f3f5;-webkit-text-size-adjust:100%}
body{max-width:${WIDE + 60}px;margin:24px auto;padding:44px 50px;background:#fff;color:#1f2328;font:16px/1.5 Helvetica,Arial,sans-serif;overflow-wrap:anywhere;border:1px solid #d9dde2;border-radius:6px}
h1{margin:6px 0 10px;font-size:28px;line-height:1.22}
h2{margin:34px 0 6px;padding-top:12px;border-top:1px solid #d9dde2;font-size:19px;break-after:avoid}
p{margin:6px 0}
.subject,.aside,footer,small,thead th{color:#59636e;font-size:14px}
.aside{break-after:avoid}
.decision{font-size:20px;font-weight:bold;line-height:1.4}
.outcome{font-size:20px;line-height:1.4}
.status{display:inline-block;margin-top:8px;padding:2px 12px;border:1.5px solid;border-radius:14px;color:#00694d;font-size:14px;font-weight:bold}
.status.open{color:#8a5300;border-style:dashed}
.warning{margin-top:12px;padding:8px 14px;border-left:4px solid #e69f00;background:#fdf6e7;font-size:15px;break-inside:avoid}
figure{margin:0 -2.44%;break-inside:avoid}
figure>div>svg{display:block;width:100%;height:auto}
.slim{display:none}
table{width:100%;margin-top:6px;border-collapse:collapse;font-size:15px}
th,td{padding:7px 14px 7px 0;border-bottom:1px solid #e6e9ed;text-align:left;vertical-align:top}
thead th{border-bottom:1px solid #858c94;font-weight:normal;vertical-align:bottom;overflow-wrap:normal}
tr{break-inside:avoid}
.group{break-after:avoid}
.group th{padding-top:16px}
td.mark{width:40px;padding:3px 8px 3px 0}
.mark svg{display:block}
small{display:block;font-weight:normal;font-size:13px}
.figure{padding:7px 0 7px 14px;text-align:right;font-variant-numeric:tabular-nums}
td.figure,td.coordinates{white-space:nowrap}
td.coordinates{font-size:14px}
.plain .where{min-width:7.5em;overflow-wrap:break-word}
.figure+.words{padding-left:28px}
dl{display:grid;grid-template-columns:max-content 1fr;gap:6px 22px;margin:10px 0;font-size:15px}
dt{font-weight:bold}
dd{margin:0}
ul{margin:8px 0;padding-left:20px;font-size:15px}
li{margin:4px 0;break-inside:avoid}
pre{margin:10px 0;padding:10px 14px;border:1px solid #d9dde2;border-radius:4px;background:#f6f8fa;font:13px/1.5 ui-monospace,Menlo,Consolas,monospace;white-space:pre-wrap;break-inside:avoid}
footer{margin-top:30px}
@media screen and (max-width:680px){
html{background:#fff}
body{max-width:480px;margin:0 auto;padding:20px 5.2vw;border:0}
h1{font-size:22px}
.decision,.outcome{font-size:17px}
figure{margin:0 -5.8%}
.wide,thead{display:none}
.slim{display:block}
table,tbody{display:block}
tr{display:grid;grid-template-columns:42px 1fr;padding:8px 0;border-bottom:1px solid #e6e9ed}
tr.group,.group th,.plain tr,.plain td{display:block}
.group th{padding:10px 0 0;border:0}
td.mark{grid-area:1/1/span 6;padding:0}
.where{font-weight:bold}
td,td.figure,.figure+.words{grid-column:2;padding:0;border:0;text-align:left;white-space:normal}
td:empty{display:none}
td.figure::before,td.words::before{content:attr(data-label) ": ";color:#59636e}
dl{display:block}
dd{margin-bottom:8px}
}
@page{margin:14mm 10mm}
@media print{
html{background:#fff}
body{max-width:none;margin:0;padding:0 5mm;border:0;font-size:10pt}
h1{font-size:17pt}
h2{margin-top:14pt;padding-top:7pt;font-size:12pt}
.decision,.outcome{font-size:11.5pt}
.subject,.aside,.status,.warning,footer,table,thead th,td.coordinates,dl,ul{font-size:9pt}
small,pre{font-size:8pt}
th,td,.figure{padding-top:3pt;padding-bottom:3pt}
.group th{padding-top:8pt}
td.mark{width:30px;padding:1pt 0}
.mark svg{width:24px;height:24px}
section:has(figure),section:has(.plain){break-inside:avoid}
figure>div>svg{max-height:215mm}
}
`;
