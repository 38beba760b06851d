@import gg.jte.Content
@param String title
@param String bodyClass = null
@param String stylesheet = null
@param Content content
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="htmx-config" content='{"includeIndicatorStyles": false, "allowEval": false, "historyEnabled": false}'>
  <title>${title} · Ratebook</title>
  <link rel="icon" href="/assets/icon.svg">
  <link rel="stylesheet" href="/webjars/tabler__core/dist/css/tabler.min.css">
  <link rel="stylesheet" href="/assets/office.css">
  @if(stylesheet != null)<link rel="stylesheet" href="${stylesheet}">@endif
  <script defer src="/webjars/htmx.org/dist/htmx.min.js"></script>
  <script type="module" src="/assets/office.js"></script>
</head>
<body class="${bodyClass}">
${content}
</body>
</html>
