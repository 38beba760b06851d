<style>
  @page { margin-top: 0.5in; @bottom-left { content: element(footer); } }
  /* The stub is always at the foot of the first page, where the paper is perforated. */
  @page :first {
    margin-bottom: 2.05in;
    @bottom-left { content: element(stub); vertical-align: top; width: 7.2in; }
    @bottom-right { content: ""; width: 0; }
  }
  body { font-size: 9pt; }
  #stub { position: running(stub); width: 7.2in; margin-top: 8pt; border-top: 0.5pt solid #555; }
  #footer { position: running(footer); font-size: 7.5pt; }
  .tear { padding: 3pt 0 7pt; }
  .label { font-size: 7.5pt; color: #555; }
  .spaced { margin-top: 8pt; }
  .slip th { width: 50%; font-weight: normal; color: #555; }
  .slip th, .slip td { padding: 1.5pt 4pt; }
  .slip .enclosed { vertical-align: middle; }
  .slip .blank { padding: 5pt; border: 0.75pt solid #16202c; }

  table.letterhead { margin-bottom: 10pt; }
  .letterhead h1 { margin-bottom: 2pt; }
  td.half { width: 3.45in; padding-right: 0.3in; }
  .addressee { min-height: 38pt; padding: 3pt 0 10pt 10pt; font-size: 10pt; }
  .due { padding: 7pt 10pt; background: #14406b; color: #fff; }
  .due-label { font-size: 8pt; }
  .due-amount { font-size: 21pt; font-weight: bold; line-height: 1.15; }
  .unpaid { padding: 4pt 10pt; background: #fdf1d8; }

  table.service { margin: 12pt 0 5pt; background: #eef3f8; }
  table.service td { padding: 4pt 6pt; vertical-align: bottom; }
  table.service h2 { margin: 0; }
  .remark { margin-bottom: 5pt; padding: 3pt 6pt; background: #fdf1d8; border-left: 2pt solid #7d4a00; }
  .inset { padding-left: 4pt; }
  table.reads { width: 3.45in; }
  .reads th { white-space: nowrap; }
  .reads .small { font-size: 7pt; }
  table.charges { margin-top: 4pt; }
  table.charges th, table.charges td { padding-top: 2pt; padding-bottom: 2pt; vertical-align: baseline; }
  table.charges .small { font-size: 7.5pt; }

  table.chart { width: 3.4in; table-layout: fixed; }
  .bars td { height: 48pt; padding: 0 2.5pt; vertical-align: bottom; border-bottom: 0.5pt solid #8894a3; }
  .bar { background: #a9c3de; }
  .bar.current { background: #14406b; }
  .months td { padding-top: 1pt; font-size: 6.5pt; color: #555; text-align: center; white-space: nowrap; }
  .statements { margin-top: 8pt; }
  .statements p { margin-bottom: 3pt; font-size: 7.5pt; }
</style>
